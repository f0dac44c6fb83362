package io.dicrotic.inference;

import io.dicrotic.platform.events.Outbox;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.eclipse.microprofile.reactive.messaging.Channel;

/** The inference service's events. */
@Singleton
public class InferenceOutbox extends Outbox {
    InferenceOutbox(
            @io.quarkus.agroal.DataSource("inference") DataSource dataSource,
            @Channel("inference-events") MutinyEmitter<String> emitter) {
        super("inference", dataSource, emitter);
    }
}

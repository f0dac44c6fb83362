package io.dicrotic.training;

import io.dicrotic.platform.events.Outbox;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.eclipse.microprofile.reactive.messaging.Channel;

/** The training service's events. */
@Singleton
public class TrainingOutbox extends Outbox {
    TrainingOutbox(
            @io.quarkus.agroal.DataSource("training") DataSource dataSource,
            @Channel("training-events") MutinyEmitter<String> emitter) {
        super("training", dataSource, emitter);
    }
}

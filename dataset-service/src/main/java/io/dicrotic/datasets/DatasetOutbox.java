package io.dicrotic.datasets;

import io.dicrotic.platform.events.Outbox;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.eclipse.microprofile.reactive.messaging.Channel;

/** The dataset service's events. */
@Singleton
public class DatasetOutbox extends Outbox {
    DatasetOutbox(
            @io.quarkus.agroal.DataSource("datasets") DataSource dataSource,
            @Channel("datasets-events") MutinyEmitter<String> emitter) {
        super("datasets", dataSource, emitter);
    }
}

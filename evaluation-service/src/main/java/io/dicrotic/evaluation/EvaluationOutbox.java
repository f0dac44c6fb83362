package io.dicrotic.evaluation;

import io.dicrotic.platform.events.Outbox;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.eclipse.microprofile.reactive.messaging.Channel;

/** The evaluation service's events. */
@Singleton
public class EvaluationOutbox extends Outbox {
    EvaluationOutbox(
            @io.quarkus.agroal.DataSource("evaluation") DataSource dataSource,
            @Channel("evaluation-events") MutinyEmitter<String> emitter) {
        super("evaluation", dataSource, emitter);
    }
}

package io.dicrotic.inference.registry;

import io.dicrotic.api.events.RunSucceeded;
import io.dicrotic.platform.events.Inbox;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import javax.sql.DataSource;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Fills the registry from the training service's events. */
@Singleton
class SucceededRuns {
    private final Inbox<RunSucceeded> inbox;

    SucceededRuns(Registry registry, @io.quarkus.agroal.DataSource("inference") DataSource dataSource) {
        inbox = new Inbox<>(dataSource, RunSucceeded.class, registry::register);
    }

    @Incoming("inference-runs")
    @Blocking
    void onRun(@Nullable String event) throws InterruptedException {
        inbox.take(event);
    }

    void start(@Observes StartupEvent event) {
        inbox.retries().start();
    }

    void stop(@Observes ShutdownEvent event) {
        inbox.retries().stop();
    }
}

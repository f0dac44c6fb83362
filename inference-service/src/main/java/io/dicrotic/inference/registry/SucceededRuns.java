package io.dicrotic.inference.registry;

import io.dicrotic.api.Json;
import io.dicrotic.api.events.RunSucceeded;
import io.dicrotic.platform.events.Handling;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Fills the registry from the training service's events. */
@Singleton
class SucceededRuns {
    private final Registry registry;

    SucceededRuns(Registry registry) {
        this.registry = registry;
    }

    @Incoming("inference-runs")
    @Blocking
    void onRun(String event) throws InterruptedException {
        RunSucceeded run = Json.read(event, RunSucceeded.class);
        Handling.untilDone(() -> registry.register(run));
    }
}

package io.dicrotic.standalone;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.util.concurrent.CompletableFuture;

/** Lets Kafka start while Quarkus does, and holds Quarkus back only before it connects to Kafka. */
@Singleton
class BrokerGate {
    private static volatile CompletableFuture<Void> broker = CompletableFuture.completedFuture(null);

    static void openWhen(CompletableFuture<Void> started) {
        broker = started;
    }

    void await(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent event) {
        broker.join();
    }
}

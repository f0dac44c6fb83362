package io.dicrotic.platform.queue;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Optional;

/** How workers are started. */
@ConfigMapping(prefix = "dicrotic.worker")
public interface WorkerConfig {
    /** Where workers run. */
    enum Place {
        CHILD,
        KUBERNETES
    }

    @WithDefault("child")
    Place launcher();

    /** The worker's runnable jar, for child processes. */
    @WithDefault("worker.jar")
    String jar();

    /** How many workers a service has at once. */
    @WithDefault("1")
    int slots();

    /** This machine's GPUs that child processes may use. */
    Optional<List<String>> gpus();

    /** The most heap that a worker may take, as for {@code -Xmx}. TensorFlow's own memory comes on top. */
    @WithDefault("2g")
    String heap();

    /** How often a network in training saves its state. */
    @WithDefault("60")
    int checkpointSeconds();

    /** Where workers reach this service. */
    @WithDefault("${dicrotic.self-url}")
    String url();
}

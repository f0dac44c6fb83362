package io.dicrotic.training.workers;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** How workers are started. */
@ConfigMapping(prefix = "dicrotic.worker")
public interface WorkerConfig {
    /** The training worker's runnable jar. */
    String jar();

    /** How many runs train at once. Each uses every core. */
    @WithDefault("1")
    int slots();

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

package io.dicrotic.platform.kubernetes;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;

/** How workers are started as Kubernetes Jobs. */
@ConfigMapping(prefix = "dicrotic.kubernetes")
public interface ClusterConfig {
    @WithDefault("dicrotic-workers")
    String namespace();

    Optional<String> image();

    Optional<String> gpuImage();

    Optional<String> pullSecret();

    /** How many Jobs may have a GPU at once. */
    @WithDefault("0")
    int gpus();

    /** As {@code key=value}. */
    @WithDefault("nvidia.com/gpu.present=true")
    String gpuNodeSelector();

    @WithDefault("2")
    String cpu();

    @WithDefault("6Gi")
    String memory();

    /** How long a pod may take to start. */
    @WithDefault("30")
    int startMinutes();
}

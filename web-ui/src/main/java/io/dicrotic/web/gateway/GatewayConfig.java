package io.dicrotic.web.gateway;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.util.Map;

/** Where the four services are. */
@ConfigMapping(prefix = "dicrotic.gateway")
public interface GatewayConfig {
    /** Off where the services' routes are in this same application. */
    @WithDefault("true")
    boolean enabled();

    /** For each first segment under {@code /api/v1}, and for {@code v2}, the service that answers it. */
    Map<String, URI> routes();
}

package io.dicrotic.web.gateway;

import io.dicrotic.api.Json;
import io.dicrotic.platform.access.AccessSettings;
import io.dicrotic.platform.errors.ErrorForm;
import io.dicrotic.platform.errors.Problems;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.ext.web.Router;
import io.vertx.httpproxy.Body;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** Streams each API request to the service that owns it, so that clients need one port. */
@Singleton
public class Gateway {
    private static final int CONNECTIONS_A_SERVICE = 64;

    void route(@Observes Router router, Vertx vertx, GatewayConfig config, Config all) {
        if (!config.enabled()) {
            return;
        }
        Optional<String> serviceToken = AccessSettings.of(all).serviceToken();
        HttpClient client = vertx.createHttpClient(
                new HttpClientOptions().setMaxHeaderSize(1 << 15),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS_A_SERVICE));
        config.routes().forEach((segment, service) -> {
            String root = segment.equals("v2") ? "/v2" : "/api/v1/" + segment;
            HttpProxy proxy = HttpProxy.reverseProxy(client)
                    .origin(service.getPort() < 0 ? 80 : service.getPort(), service.getHost())
                    .addInterceptor(new ExplainOutage(root));
            router.route(root + "/*").handler(context -> {
                // The user has been checked. A service sees only that the request comes from here.
                MultiMap headers = context.request()
                        .headers()
                        .remove(HttpHeaders.AUTHORIZATION)
                        .remove(HttpHeaders.COOKIE)
                        .remove("Origin");
                serviceToken.ifPresent(token -> headers.set(HttpHeaders.AUTHORIZATION, "Bearer " + token));
                proxy.handle(context.request());
            });
        });
    }

    /** The proxy's own 502 has no body, and does not say that it is worth trying again. */
    private record ExplainOutage(String root) implements ProxyInterceptor {
        @Override
        public Future<Void> handleProxyResponse(ProxyContext context) {
            ProxyResponse response = context.response();
            if (response.getStatusCode() == 502) {
                ErrorForm form =
                        ErrorForm.of(root, Problems.of(503, "The service behind " + root + " did not answer."));
                response.setStatusCode(503)
                        .putHeader(HttpHeaders.RETRY_AFTER, Problems.RETRY_SECONDS)
                        .putHeader(HttpHeaders.CONTENT_TYPE, form.mediaType())
                        .setBody(Body.body(Buffer.buffer(Json.write(form.body()))));
            }
            return context.sendResponse();
        }
    }
}

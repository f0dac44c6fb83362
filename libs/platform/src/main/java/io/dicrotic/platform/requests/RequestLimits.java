package io.dicrotic.platform.requests;

import io.dicrotic.platform.errors.Problems;
import io.quarkus.vertx.http.runtime.VertxHttpRecorder;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses, before any of it is read, a request that no resource could handle. */
public class RequestLimits {
    /** A day of one channel at 250 Hz is about 220 MB of JSON. */
    private static final long LARGEST_JSON_BYTES = 512L << 20;

    /** Any body but a form's or a worker's, which go to the disk. Clients do not always call their JSON that. */
    public static boolean isHeldInMemory(HttpServerRequest request) {
        String type =
                String.valueOf(request.getHeader(HttpHeaders.CONTENT_TYPE)).toLowerCase(Locale.ROOT);
        return (!type.startsWith("multipart/") || request.path().contains("/v2/models/"))
                && !(type.startsWith("application/octet-stream")
                        && request.path().startsWith("/internal/"));
    }

    @ServerRequestFilter(preMatching = true)
    public Optional<Response> check(ContainerRequestContext request, RoutingContext routing) {
        if (request.getUriInfo().getRequestUri().toString().contains("%00")) {
            return Optional.of(Problems.response(400, "The address holds a NUL character."));
        }
        String length = Objects.requireNonNullElse(request.getHeaderString(HttpHeaders.CONTENT_LENGTH), "0");
        boolean json = isHeldInMemory(routing.request());
        if (json) {
            // For a body that comes in chunks, without a length.
            routing.put(VertxHttpRecorder.MAX_REQUEST_SIZE_KEY, LARGEST_JSON_BYTES);
        }
        if (json && Long.parseLong(length) > LARGEST_JSON_BYTES) {
            return Optional.of(
                    Problems.response(413, "A JSON body may have at most 512 MB. Upload larger recordings as files."));
        }
        return Optional.empty();
    }
}

package io.dicrotic.worker;

import io.dicrotic.api.Json;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.api.workers.Heartbeat;
import io.dicrotic.api.workers.Outcome;
import io.dicrotic.formats.stored.StoredBatch;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Recording;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The worker's calls to its training service. It waits out a restart of the service, but not much longer. */
final class ServiceClient {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration TIMEOUT = Duration.ofMinutes(10);
    private static final long RETRY_MILLIS = 1000;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String base;
    private final String lease;
    private final Consumer<String> abandon;

    /** {@code abandon} ends the process, when the lease is lost or the service stays away. */
    ServiceClient(String url, String lease, Consumer<String> abandon) {
        this.base = url + Assignment.ROUTE;
        this.lease = lease;
        this.abandon = abandon;
    }

    Assignment assignment() {
        return Json.read(text(send(request("/assignment"))), Assignment.class);
    }

    List<Recording> recordings(List<Assignment.Item> items, List<Channel> channels) {
        String query = channels.stream()
                .map(channel -> "channel=" + URLEncoder.encode(channel.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("&"));
        List<Recording> read = StoredBatch.read(post(
                "/waves?" + query,
                items.stream().map(Assignment.Item::recording).toList()));
        return IntStream.range(0, read.size())
                .mapToObj(i -> read.get(i)
                        .ofSubject(items.get(i).subject())
                        .withAttributes(items.get(i).attributes()))
                .toList();
    }

    /** Empty if the run has none. */
    byte[] checkpoint() {
        return send(request("/checkpoint"));
    }

    /** One that the run starts from, or its sweep's winner. */
    Bundle bundle(String hash) {
        try {
            return Bundle.read(new ByteArrayInputStream(send(request("/bundles/" + hash))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void save(long step, byte[] checkpoint) {
        postBytes("/checkpoint?step=" + step, checkpoint);
    }

    void beat(Heartbeat heartbeat) {
        post("/heartbeats", heartbeat);
    }

    /** Returns the bundle's hash. */
    String upload(byte[] bundle) {
        return text(postBytes("/bundles", bundle));
    }

    void report(Outcome outcome) {
        post("/outcome", outcome);
    }

    private byte[] postBytes(String route, byte[] body) {
        return send(request(route)
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private byte[] post(String route, Object body) {
        return send(request(route)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(body))));
    }

    private HttpRequest.Builder request(String route) {
        return HttpRequest.newBuilder(URI.create(base + route))
                .header(Assignment.LEASE_HEADER, lease)
                .timeout(TIMEOUT);
    }

    private byte[] send(HttpRequest.Builder request) {
        String trouble = "";
        try {
            for (long tries = PATIENCE.toMillis() / RETRY_MILLIS; tries > 0; tries--) {
                try {
                    HttpResponse<byte[]> response = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
                    if (response.statusCode() < 300) {
                        return response.body();
                    }
                    trouble = "status " + response.statusCode() + ", " + text(response.body());
                    if (response.statusCode() < 500) {
                        break;
                    }
                } catch (IOException e) {
                    trouble = e.toString();
                }
                Thread.sleep(RETRY_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        abandon.accept("The training service did not take a request of its worker: " + trouble);
        throw new IllegalStateException(trouble);
    }

    private static String text(byte[] body) {
        return new String(body, StandardCharsets.UTF_8);
    }
}

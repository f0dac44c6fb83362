package io.dicrotic.system;

import static io.dicrotic.system.SharedPlatform.CLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.dicrotic.testing.Ports;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The conventions of the REST contract. */
@ExtendWith(SharedPlatform.class)
class RestIT {
    private final Http http = CLI.http();

    @Test
    void theCommittedOpenApiFileIsWhatIsServed() throws IOException {
        Path served = Files.writeString(
                Cli.ROOT.resolve("system-tests/target/openapi.yaml"),
                http.send("GET", "/q/openapi", null)
                                .body()
                                .replaceAll("(?s)servers:.*", "")
                                .strip() + "\n");
        assertThat(Cli.ROOT.resolve("docs/openapi.yaml"))
                .as("If the change is meant, copy %s over it.", served)
                .hasSameTextualContentAs(served);
    }

    @Test
    void aRepeatedPostReturnsTheSameRunAndItsEventsAreStreamed() throws Exception {
        try (BufferedReader events =
                new BufferedReader(new InputStreamReader(http.open("/api/v1/events"), StandardCharsets.UTF_8))) {
            Map<String, Object> request =
                    Map.of("model", "once", "dataset", "people", "method", "mean", "experiment", "a & b");
            HttpResponse<String> first = http.send("POST", "/api/v1/runs", request, "Idempotency-Key", "k1");
            assertThat(first.statusCode()).isEqualTo(202);
            assertThat(http.send("POST", "/api/v1/runs", request, "Idempotency-Key", "k1")
                            .headers()
                            .firstValue("Location"))
                    .isPresent()
                    .isEqualTo(first.headers().firstValue("Location"));
            assertThat(http.send(
                                    "POST",
                                    "/api/v1/runs",
                                    Map.of("model", "twice", "dataset", "people"),
                                    "Idempotency-Key",
                                    "k1")
                            .statusCode())
                    .isEqualTo(422);
            assertThat(CLI.json("run", "list", "--experiment", "a & b").path("items"))
                    .hasSize(1);

            List<String> seen = CompletableFuture.supplyAsync(() -> events.lines()
                            .takeWhile(line -> !line.matches("data:.*reportId.*\"once\".*"))
                            .toList())
                    .get(3, TimeUnit.MINUTES);
            assertThat(seen)
                    .contains(
                            "event:run.changed",
                            "event:run.succeeded",
                            "event:version.registered",
                            "event:report.ready");
        }
    }

    @Test
    void listsComeInPages() {
        JsonNode first = http.get("/api/v1/datasets/people/recordings?pageSize=7");
        JsonNode second = http.get("/api/v1/datasets/people/recordings?pageSize=7&pageToken="
                + first.path("nextPageToken").asText());
        assertThat(first.path("items")).hasSize(7);
        assertThat(second.findValuesAsText("id")).containsExactly("s08", "s09", "s10", "s11", "s12");
        assertThat(second.has("nextPageToken")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GET | /runs/999 | | 404 | no run 999",
                "GET | /nowhere | | 404 | nothing at /api/v1/nowhere",
                "GET | /runs?pageSize=x | | 400 | must be a number",
                "GET | /datasets/a%00b | | 400 | NUL",
                "POST | /runs | | 400 | lacks a body",
                "POST | /runs | {\"model\": | 400 | not valid JSON",
                "POST | /runs | {\"model\":\"m\",\"dataset\":\"people\",\"fold\":5} | 400 | unknown field 'fold'",
                "POST | /runs | {\"model\":\"m\",\"dataset\":\"people\",\"seed\":\"x\"} | 400 | field seed",
                "PUT | /models/ppg/aliases/latest | {\"version\":1} | 400 | already name versions",
                "POST | /models/ppg/versions/1/predictions | {\"recordings\":[{\"waves\":[{\"channel\":\"ppg@finger\",\"samples\":[1]}]}]} | 400 | sampling rate"
            })
    void errorsAreProblemDetails(String method, String route, String body, int status, String detail) {
        HttpResponse<String> response = http.send(method, "/api/v1" + route, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(status);
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(Http.parse(response.body()).path("detail").asText()).contains(detail);
    }

    @Test
    void theDatabaseIsDurableOnLoopbackAndWantsItsPassword() throws Exception {
        assertThat(
                        CLI.sql(
                                "select setting from pg_settings where name in ('fsync', 'listen_addresses', 'synchronous_commit') order by name"))
                .containsExactly("on", "127.0.0.1", "on");
        assertThatThrownBy(() -> CLI.database("guess")).hasMessageContaining("password authentication failed");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(CLI.home())))
                .isEqualTo("rwx------");
    }

    @Test
    void anotherSitesPageCannotDriveIt() throws IOException {
        String own = URI.create(CLI.url()).getAuthority();
        String ask = "GET /api/v1/datasets HTTP/1.1\r\nHost: ";
        assertThat(List.of(http.statusOf(ask + own), http.statusOf(ask + "localhost")))
                .containsOnly(200);
        assertThat(List.of(http.statusOf(ask + "rebound.example"), http.statusOf(ask + "127.0.0.1.example")))
                .containsOnly(403);

        for (String origin : List.of("https://other.example", "http://127.0.0.1:1", "null", CLI.url())) {
            assertThat(http.send("POST", "/api/v1/experiments", Map.of("name", "by a page"), "Origin", origin)
                            .statusCode())
                    .as(origin)
                    .isEqualTo(origin.equals(CLI.url()) ? 201 : 403);
        }
    }

    @Test
    void anotherAddressWithoutAuthenticationStartsNothing() {
        try (Cli exposed = new Cli("exposed", Ports.free()).with("DICROTIC_HOST", "0.0.0.0")) {
            assertThat(exposed.refusal("up")).contains("needs authentication", "DICROTIC_ADMIN_TOKEN");
            assertThat(exposed.home().resolve("postgres")).doesNotExist();
        }
    }
}

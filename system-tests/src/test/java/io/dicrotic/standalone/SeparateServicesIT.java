package io.dicrotic.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.dicrotic.home.Home;
import io.dicrotic.system.Cli;
import io.dicrotic.system.Http;
import io.dicrotic.testing.MadeUpSubject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The five applications as five processes. It is in this package to borrow the embedded PostgreSQL and Kafka. */
class SeparateServicesIT {
    private static final Map<String, String> OWN_ROUTES = Map.of(
            "dataset-service",
            "datasets",
            "training-service",
            "runs",
            "inference-service",
            "models",
            "evaluation-service",
            "reports",
            "web-ui",
            "events");

    private final Map<String, Integer> ports = new HashMap<>();
    private final Map<String, Process> processes = new HashMap<>();

    @Test
    void eachRunsByItselfAndTogetherTheyDoTheJobThroughOnePort() throws IOException {
        Set<Integer> free = Stream.generate(Cli::freePort)
                .distinct()
                .limit(OWN_ROUTES.size())
                .collect(Collectors.toSet());
        Iterator<Integer> next = free.iterator();
        OWN_ROUTES.keySet().forEach(application -> ports.put(application, next.next()));
        Cli cli = new Cli("separate", ports.get("web-ui")).with("DICROTIC_URL", url("web-ui"));
        Home home = new Home(cli.home()).create();
        try (Kafka kafka = new Kafka(home.root().resolve("kafka"));
                Postgres postgres = new Postgres(home)) {
            kafka.start().join();
            postgres.start();
            try {
                for (String application : OWN_ROUTES.keySet()) {
                    processes.put(application, start(application, home, kafka, postgres));
                }
                OWN_ROUTES.forEach(this::checkByItself);

                cli.ok("dataset", "add", "people", cli.records("people", MadeUpSubject.cohort(4)));
                assertThat(cli.ok("train", "apart", "--dataset", "people", "--method", "mean"))
                        .contains("apart:1 on people");
                assertThat(cli.ok("predict", "apart", cli.file("people/s01.hea")))
                        .hasLineCount(22_501);
                assertThat(cli.http().send("GET", "/", null).body()).contains("<title>Dicrotic</title>");
                assertThat(cli.http()
                                .send("GET", "/internal/v1/worker/assignment", null)
                                .statusCode())
                        .isEqualTo(404);

                processes.get("evaluation-service").destroyForcibly().onExit().join();
                assertThat(cli.run("report", "apart"))
                        .satisfies(
                                outcome -> assertThat(outcome.code()).isOne(),
                                outcome -> assertThat(outcome.err()).contains("/api/v1/reports did not answer"));
            } finally {
                processes
                        .values()
                        .forEach(process -> process.destroyForcibly().onExit().join());
            }
        }
    }

    private String url(String application) {
        return "http://127.0.0.1:" + ports.get(application);
    }

    private void checkByItself(String application, String route) {
        Http http = new Http(url(application));
        await().atMost(Duration.ofMinutes(3))
                .ignoreExceptions()
                .failFast(() -> !processes.get(application).isAlive())
                .until(() -> http.get("/q/health/ready").path("status").asText().equals("UP"));
        assertThat(http.send("GET", "/q/metrics", null).body()).contains("jvm_memory_used_bytes");
        String openApi = http.send("GET", "/q/openapi", null).body();
        assertThat(OWN_ROUTES.values().stream().filter(candidate -> openApi.contains("/api/v1/" + candidate + ":")))
                .containsExactly(route);
    }

    private Process start(String application, Home home, Kafka kafka, Postgres postgres) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        home.marker(),
                        "-jar",
                        Cli.ROOT
                                .resolve(application + "/target/quarkus-app/quarkus-run.jar")
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(home.root().resolve(application + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "DICROTIC_PORT", String.valueOf(ports.get(application)),
                        "DICROTIC_DATABASE_URL", postgres.url(),
                        "DICROTIC_DATABASE_USER", Postgres.USER,
                        "DICROTIC_DATABASE_PASSWORD", postgres.password(),
                        "DICROTIC_KAFKA_SERVERS", kafka.address(),
                        "DICROTIC_BLOB_FOLDER", home.root().resolve("blobs").toString(),
                        "DICROTIC_WORKER_JAR",
                                Cli.ROOT
                                        .resolve("distribution/target/dicrotic/worker/worker.jar")
                                        .toString()));
        builder.environment()
                .putAll(Map.of(
                        "DICROTIC_DATASETS_URL",
                        url("dataset-service"),
                        "DICROTIC_TRAINING_URL",
                        url("training-service"),
                        "DICROTIC_INFERENCE_URL",
                        url("inference-service"),
                        "DICROTIC_EVALUATION_URL",
                        url("evaluation-service")));
        return builder.start();
    }
}

package io.dicrotic.system;

import static io.dicrotic.system.SharedPlatform.CLI;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedPlatform.class)
class QueueIT {
    private static long queue(int priority) {
        return CLI.json(
                        "train",
                        "queued",
                        "--dataset",
                        "people",
                        "--method",
                        "mean",
                        "--priority",
                        priority,
                        "--no-wait")
                .path("id")
                .asLong();
    }

    private static Instant startOf(long run) {
        return Instant.parse(CLI.json("run", "wait", run).path("startedAt").asText());
    }

    @Test
    void cancellingEndsTheWorkerAndTheQueueGoesOnByPriority() {
        long running = CLI.startLongRun("cancelled", "people");
        List<ProcessHandle> workers = CLI.platform().children().toList();
        assertThat(workers).hasSize(1);
        long low = queue(0);
        long dropped = queue(9);
        long high = queue(5);

        CLI.ok("run", "cancel", dropped);
        assertThat(CLI.json("run", "cancel", running).path("state").asText()).isEqualTo("cancelled");
        assertThat(startOf(high)).isBefore(startOf(low));
        assertThat(workers.get(0).isAlive()).isFalse();
        assertThat(CLI.json("run", "show", dropped).has("startedAt")).isFalse();
        assertThat(CLI.refusal("model", "show", "cancelled")).contains("no model named cancelled");
        assertThat(CLI.refusal("run", "cancel", low)).contains("already succeeded");
    }

    @Test
    void aWorkerIsNeverSentATestSubjectAndLosesAllAccessWithItsLease() throws Exception {
        long run = CLI.startLongRun("guarded", "people");
        String[] lease = {
            "Dicrotic-Lease",
            CLI.sql("select lease_token from training.job where id = " + run).get(0)
        };
        Function<List<String>, HttpResponse<String>> ask =
                recordings -> CLI.http().send("POST", "/internal/v1/worker/waves", recordings, lease);
        JsonNode split = CLI.json("run", "split", run);
        String tested = split.at("/test/0").asText();
        String trained = split.at("/train/0").asText();
        try {
            assertThat(Http.parse(CLI.http()
                                    .send("GET", "/internal/v1/worker/assignment", null, lease)
                                    .body())
                            .findValuesAsText("subject"))
                    .hasSize(10)
                    .contains(trained)
                    .doesNotContain(tested, split.at("/test/1").asText());
            assertThat(ask.apply(List.of(trained)).statusCode()).isEqualTo(200);
            assertThat(ask.apply(List.of(trained, tested)).statusCode()).isEqualTo(403);
        } finally {
            CLI.ok("run", "cancel", run);
        }
        assertThat(ask.apply(List.of(trained)).statusCode()).isEqualTo(410);
    }

    @Test
    void aRepeatedEventMakesNoSecondVersionOrReportAndAPoisonedOneBlocksNothing() throws Exception {
        CLI.sql(
                "insert into training.outbox (topic, key, payload) values ('run.succeeded', 'x', 'not JSON'), ('run.succeeded', 'x', '{}'), ('version.registered', 'x', 'null')");
        CLI.sql(
                "insert into training.outbox (topic, key, payload) select 'run.succeeded', name, source from inference.model_version where run_id = 1");
        CLI.sql(
                "insert into inference.outbox (topic, key, payload) values ('version.registered', 'ppg', '{\"model\":\"ppg\",\"version\":1,\"runId\":1,\"dataset\":\"people\"}')");
        // Each topic has one partition, so once a later run has its report, both repeats have been handled.
        CLI.ok("train", "later", "--dataset", "people", "--method", "mean");
        assertThat(
                        CLI.sql(
                                "select convert_from(payload, 'UTF8') from (table inference.set_aside union all table evaluation.set_aside) aside"))
                .containsExactlyInAnyOrder("not JSON", "{}", "null");
        assertThat(CLI.json("model", "versions", "ppg").path("items")).hasSize(1);
        assertThat(CLI.http()
                        .get("/api/v1/reports?model=ppg&dataset=people&protocol=calibration-free")
                        .path("items"))
                .hasSize(1);
    }
}

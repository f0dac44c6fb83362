package io.dicrotic.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.dicrotic.testing.PublicData;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Simulated cohorts and their export. */
@ExtendWith(SharedPlatform.class)
class SimulationIT {
    private static final Cli CLI = SharedPlatform.CLI;

    private static long count(String route) {
        return CLI.http().get("/api/v1/" + route).path("items").size();
    }

    @Test
    void aCohortIsTheSameOverRestAndAfterAnExport() throws IOException {
        JsonNode made =
                CLI.json("dataset", "simulate", "grid", "--design=age-grid", "--count=8", "--seed=3", "--noise=0.5");
        assertThat(made.path("subjects").asInt()).isEqualTo(8);
        HttpResponse<String> accepted = CLI.http()
                .send(
                        "POST",
                        "/api/v1/simulations",
                        Map.of("name", "again", "design", "age-grid", "count", 8, "seed", 3, "noise", 0.5));
        assertThat(accepted.statusCode()).as(accepted.body()).isEqualTo(202);
        assertThat(CLI.json("simulation", "wait", Http.parse(accepted.body()).path("id"))
                        .path("hash"))
                .isEqualTo(made.path("hash"));

        CLI.ok("dataset", "export", "grid", CLI.file("pair/first"));
        assertThat(Files.readAllLines(CLI.file("pair/first/attributes.csv")).get(0))
                .startsWith("subject,")
                .contains(",cf_pwv,", ",total_compliance");
        JsonNode back = CLI.json("dataset", "add", "back", CLI.file("pair/first"));
        assertThat(List.of(back.path("hash"), back.path("kind"), back.path("origin")))
                .containsExactly(made.path("hash"), made.path("kind"), made.path("origin"));
        CLI.ok("dataset", "simulate", "other", "--design=random", "--count=8");
        CLI.ok("dataset", "export", "other", CLI.file("pair/second"));
        // Of two cohorts with the same numbers the second is skipped, attributes and all.
        assertThat(CLI.json("dataset", "add", "both", CLI.file("pair")).path("hash"))
                .isEqualTo(made.path("hash"));
        assertThat(CLI.refusal("dataset", "export", "grid", CLI.file("pair/first")))
                .contains("exists already");
    }

    @Test
    void anUploadedDatasetComesBackWithItsLicenceItsSubjectsAndItsGaps() throws IOException {
        Path table = Files.writeString(
                CLI.file("uneven.csv"),
                "recording,subject,ppg,ABP\n"
                        + IntStream.range(0, 200)
                                .mapToObj(i -> "=a,p," + i % 7 + ",\nb,p," + (i == 9 ? "" : i % 5) + ",90\n")
                                .collect(Collectors.joining()));
        JsonNode made = CLI.json("dataset", "add", "uneven", table, "--rate=50", "--licence=CC BY 4.0");
        CLI.ok("dataset", "export", "uneven", CLI.file("uneven"));
        assertThat(Files.readString(CLI.file("uneven/waves.csv"))).contains("\n'=a,p,0.020,1.0,\n");
        JsonNode back = CLI.json("dataset", "add", "uneven-back", CLI.file("uneven"));
        assertThat(back.path("hash")).isEqualTo(made.path("hash"));
        assertThat(back.path("licence").asText()).isEqualTo("CC BY 4.0");
    }

    @Test
    void aRunningSimulationHoldsItsNameAndWhenCancelledLeavesNothing() {
        JsonNode id = CLI.json("dataset", "simulate", "long", "--design=random", "--count=50000", "--no-wait")
                .path("id");
        try {
            await().atMost(Duration.ofMinutes(2))
                    .until(() -> CLI.http()
                                    .get("/api/v1/simulations/" + id)
                                    .path("done")
                                    .asInt()
                            > 0);
            assertThat(CLI.refusal("dataset", "add", "long", SharedPlatform.record("s01")))
                    .contains("is being simulated");
        } finally {
            CLI.ok("simulation", "cancel", id);
        }
        assertThat(CLI.run("simulation", "wait", id).code()).isEqualTo(1);
        assertThat(CLI.json("dataset", "simulate", "long", "--design=random", "--count=2", "--seconds=10")
                        .path("kind")
                        .asText())
                .isEqualTo("continuous");
    }

    @Test
    void theDatabasesSubjectsKeepTheirNumbers() {
        CLI.ok(
                "dataset",
                "simulate",
                "rebuilt",
                "--design=pwdb",
                "--source",
                PublicData.resolve("pwdb-tables"),
                "--only=2,40",
                "--inflow",
                PublicData.resolve("pwdb-waves/PWs_AorticRoot_Q.csv.gz"));
        JsonNode subjects = CLI.http().get("/api/v1/datasets/rebuilt/subjects").path("items");
        assertThat(subjects.findValuesAsText("id")).containsExactly("2", "40");
        // The database's table has 35 years and a period of 0.782 s for its subject 2.
        assertThat(subjects.at("/0/attributes/age").asInt()).isEqualTo(35);
        assertThat(subjects.at("/0/attributes/heart_rate").asDouble()).isCloseTo(60 / 0.782, within(1e-9));
        // Its inflow table gives 64.3 mL, where the configuration asked for 63.8.
        assertThat(subjects.at("/0/attributes/stroke_volume").asDouble()).isCloseTo(64.3, within(0.1));
    }

    @Test
    void badRequestsQueueNothingAndAHopelessNetworkFailsByName() throws IOException {
        long before = count("simulations");
        assertThat(CLI.refusal("dataset", "simulate", "bad", "--design=grid")).contains("age-grid, random and pwdb");
        assertThat(CLI.refusal("dataset", "simulate", "bad", "--design=pwdb")).contains("lacks pwdb_model_configs.csv");
        assertThat(CLI.refusal("dataset", "simulate", "bad", "--design=random", "--count=0"))
                .contains("--count must be from 1");
        assertThat(CLI.refusal("dataset", "simulate", "bad", "--design=random", "--noise=pressure@toe=1"))
                .contains("not simulated");
        assertThat(CLI.refusal("dataset", "simulate", "people", "--design=random"))
                .contains("exists already");
        assertThat(count("simulations")).isEqualTo(before);
        Path network = Files.writeString(
                CLI.file("needle.csv"),
                "name,from,to,length_mm,inlet_radius_mm,outlet_radius_mm,flow_share\naorta,a,b,100,12,12,\nneedle,b,c,500,0.2,0.2,\nbeyond,c,d,50,5,5,1\n");
        Cli.Outcome outcome =
                CLI.run("dataset", "simulate", "bad", "--design=age-grid", "--count=2", "--network", network);
        assertThat(outcome.code()).isEqualTo(1);
        assertThat(outcome.err()).contains("2 subject(s), 1, 2");
    }
}

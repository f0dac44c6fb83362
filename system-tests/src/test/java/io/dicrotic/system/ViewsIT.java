package io.dicrotic.system;

import static io.dicrotic.system.SharedPlatform.CLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.dicrotic.testing.MadeUpSubject;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The routes that thin long data for a plot. */
@ExtendWith(SharedPlatform.class)
class ViewsIT {
    private static final String RECORDING = "/api/v1/datasets/people/recordings/s01";

    private final Http http = CLI.http();

    private static double[] numbers(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    private JsonNode spikedCurve() {
        return http.get("/api/v1/runs/1/curves?points=4")
                .path("items")
                .valueStream()
                .filter(one -> one.path("name").asText().equals("spiked"))
                .findFirst()
                .orElseThrow();
    }

    /** A bin of 2 s holds a whole beat. */
    @Test
    void aWideSummaryReachesEachBeatsExtremes() {
        MadeUpSubject person = SharedPlatform.PEOPLE.get(0);
        JsonNode trace = http.get(RECORDING + "/summary?channel=pressure@arterial-line&bins=45")
                .at("/traces/0");

        assertThat(trace.path("binSeconds").asDouble()).isEqualTo(512 / 250.0);
        assertThat(DoubleStream.of(numbers(trace.path("highest"))))
                .hasSize(44)
                .allSatisfy(value -> assertThat(value).isCloseTo(person.systolic(), within(0.3)));
        assertThat(DoubleStream.of(numbers(trace.path("lowest"))))
                .allSatisfy(value -> assertThat(value).isCloseTo(person.diastolic(), within(0.3)));
    }

    /** It is long enough for a stored overview. Deleting it takes that too. */
    @Test
    void aLongRecordingsOverviewReachesEachBeatsExtremes(@TempDir Path folder) throws Exception {
        MadeUpSubject person = new MadeUpSubject("long", 70, 141, 83, 0.2);
        Set<Path> before = CLI.blobs();
        CLI.ok("dataset", "add", "wide", person.writeWfdb(folder, 2100));
        assertThat(CLI.blobs()).hasSize(before.size() + 2);

        JsonNode trace = http.get(
                        "/api/v1/datasets/wide/recordings/long/summary?channel=pressure@arterial-line&from=1024&bins=132")
                .at("/traces/0");

        assertThat(trace.path("startSeconds").asDouble()).isEqualTo(1024);
        assertThat(DoubleStream.of(numbers(trace.path("highest"))))
                .hasSize(132)
                .allSatisfy(value -> assertThat(value).isCloseTo(141, within(0.3)));
        assertThat(DoubleStream.of(numbers(trace.path("lowest"))))
                .allSatisfy(value -> assertThat(value).isCloseTo(83, within(0.3)));
        CLI.ok("dataset", "delete", "wide");
        assertThat(CLI.blobs()).isEqualTo(before);
    }

    @Test
    void aCloseSummaryIsTheSamplesThemselves() {
        float[] written = SharedPlatform.PEOPLE.get(0).pressure(250, 90);
        JsonNode trace = http.get(RECORDING + "/summary?from=80&to=81").at("/traces/1");

        assertThat(trace.has("highest")).isFalse();
        assertThat(trace.path("startSeconds").asDouble()).isEqualTo(80);
        assertThat(numbers(trace.path("lowest")))
                .containsExactly(
                        IntStream.range(20_000, 20_250)
                                .mapToDouble(i -> written[i])
                                .toArray(),
                        within(0.01));
    }

    @Test
    void aThinnedCurveKeepsItsSpike() throws Exception {
        CLI.sql(
                "insert into training.metric (run_id, name, step, value, time) select 1, 'spiked', n, case n when 17 then 21 else 1 end, now() from generate_series(1, 40) n");
        try {
            JsonNode curve = spikedCurve();

            assertThat(numbers(curve.path("steps"))).containsExactly(10, 20, 30, 40);
            assertThat(numbers(curve.path("values"))).containsExactly(1, 3, 1, 1);
            assertThat(numbers(curve.path("highest"))).containsExactly(1, 21, 1, 1);

            CLI.sql(
                    "insert into training.metric (run_id, name, step, value, time) values (1, 'spiked', 40, 12, now())");
            assertThat(numbers(spikedCurve().path("values")))
                    .as("a new point is not hidden by the cache")
                    .containsExactly(1, 3, 1, 2);
        } finally {
            CLI.sql("delete from training.metric where name = 'spiked'");
        }
    }

    @Test
    void recordingsAreFoundByAnyPartOfTheirName() {
        assertThat(http.get("/api/v1/datasets/people/recordings?search=S1").findValuesAsText("id"))
                .containsExactly("s10", "s11", "s12");
        assertThat(http.get("/api/v1/datasets/people/recordings?search=%25").path("items"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        RECORDING + "/summary?bins=0, bins must be",
        RECORDING + "/summary?from=5&to=5, later than",
        RECORDING + "/summary?from=NaN, later than",
        RECORDING + "/summary?channel=flow@radial, has no flow@radial",
        "/api/v1/runs/1/curves?points=0, points must be",
        "/api/v1/runs?state=done, The state must be"
    })
    void aBadParameterIsNamed(String route, String message) {
        HttpResponse<String> answer = http.send("GET", route, null);

        assertThat(answer.statusCode()).isEqualTo(400);
        assertThat(answer.body()).contains(message);
    }
}

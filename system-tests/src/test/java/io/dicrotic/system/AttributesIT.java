package io.dicrotic.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedPlatform.class)
class AttributesIT {
    private static final Cli CLI = SharedPlatform.CLI;
    private static final String PREDICTIONS = "/api/v1/models/stiffness/versions/latest/predictions";

    private static JsonNode report;

    @BeforeAll
    static void trainOnACohort() {
        CLI.ok("dataset", "simulate", "adults", "--design=random", "--count=120");
        CLI.ok(
                "train",
                "stiffness",
                "--dataset=adults",
                "--method=random-forest",
                "--preset=paper",
                "--set=trees=10",
                "--study=input-sets");
        report = CLI.json("report", "stiffness").path("results");
    }

    private static Path table(String name, String text) throws IOException {
        return Files.writeString(CLI.file(name), text);
    }

    @Test
    void theReportHasTheRivalsTheImportanceAndTheInputSets() {
        assertThat(report.at("/attributes/0/estimators").findValuesAsText("id"))
                .containsExactly(
                        "model", "noise-free", "derivative-peaks", "peak-flow", "pwv-alone", "mean-attributes");
        JsonNode compliance = report.at("/attributes/1");
        assertThat(compliance.path("estimators").findValuesAsText("id")).contains("decay-time", "pulse-pressure");
        assertThat(compliance.at("/estimators/0/fit/rmse").asDouble())
                .isLessThan(compliance.at("/estimators/5/fit/rmse").asDouble());
        assertThat(compliance.path("importance").findValuesAsText("input"))
                .containsExactly("sbp", "dbp", "heart_rate", "cf_pwv", "cr_pwv");
        assertThat(compliance.at("/studies/0/estimators").findValuesAsText("id"))
                .containsExactly("M1", "M2", "M3", "M4");
        assertThat(compliance.at("/studies/0/estimators/0/fit")).isEqualTo(compliance.at("/estimators/0/fit"));
    }

    @Test
    void aClinicsTableIsAnsweredRowByRow() throws IOException {
        Cli.Outcome outcome = CLI.run("predict", "stiffness", table("clinic.csv", """
                subject,name,SBP,DBP,heart_rate,cf_pwv,cr_pwv
                good,Ann,135,78,72,8.1,9.9
                swapped,Bo,78,135,72,8.1,9.9
                =unit,Cy,135,78,72,810,990
                gap,Di,135,78,,8.1,9.9
                stiff,Ed,135,78,72,19,9.9
                """));
        assertThat(outcome.code()).as(outcome.err()).isZero();
        assertThat(outcome.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("subject,aortic_impedance,total_compliance,quality"),
                        line -> assertThat(line).matches("good,0\\.0[4-6]\\d*,(0\\.[89]|1\\.[0-4])\\d*,"),
                        line -> assertThat(line).isEqualTo("swapped,,,dbp 135 is not below sbp 78"),
                        line -> assertThat(line)
                                .startsWith("'=unit,,,cf_pwv is 810")
                                .endsWith("cm/s"),
                        line -> assertThat(line).isEqualTo("gap,,,heart_rate is empty"),
                        line -> assertThat(line)
                                .matches("stiff,[\\d.]+,[\\d.]+,cf_pwv 19 is outside the training range.*"));
        assertThat(outcome.err()).contains("No estimate for 3 of 5 rows", "does not apply to 1 of 5");
        assertThat(CLI.refusal(
                        "predict",
                        "stiffness",
                        table("typo.csv", "subject,sbp,dbp,heart_rate,cf_pvw,cr_pwv\na,1,2,3,4,5\n")))
                .contains("no column named cf_pwv (the nearest is 'cf_pvw')");

        HttpResponse<String> answer = CLI.http().send("POST", PREDICTIONS, """
                {"subjects": [{"attributes": {"sbp": 135, "dbp": 78, "heart_rate": 72, "cf_pwv": 8.1, "cr_pwv": 9.9}},
                              {"id": "b", "attributes": {"sbp": null}}]}""");
        JsonNode subjects = Http.parse(answer.body()).path("subjects");
        assertThat(outcome.out())
                .contains(
                        "good," + subjects.at("/0/attributes/aortic_impedance").floatValue() + ",");
        assertThat(subjects.at("/1/refused").asText()).isEqualTo("sbp is empty");
    }

    @Test
    void aBeatAndACuffGiveTheVelocity() throws IOException {
        CLI.ok(
                "train",
                "wrist",
                "--dataset=adults",
                "--input=pressure@radial,sbp,dbp",
                "--target=cf_pwv,total_compliance");
        JsonNode velocity = CLI.json("report", "wrist").at("/results/attributes/0");
        assertThat(velocity.path("estimators").findValuesAsText("id")).containsExactly("model", "mean-attributes");
        assertThat(velocity.at("/estimators/0/fit/r").asDouble()).isGreaterThan(0.8);

        JsonNode pair = velocity.at("/pairs/0");
        String name = pair.path("subject").asText();
        JsonNode truth = StreamSupport.stream(
                        CLI.http()
                                .get("/api/v1/datasets/adults/subjects?pageSize=200")
                                .path("items")
                                .spliterator(),
                        false)
                .filter(subject -> subject.path("id").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .path("attributes");
        JsonNode samples = CLI.http()
                .get("/api/v1/datasets/adults/recordings/" + name + "/waves?channel=pressure@radial")
                .at("/waves/0/samples");
        Path volts = table(
                "tonometer.csv",
                "pressure@radial [V]\n"
                        + StreamSupport.stream(samples.spliterator(), false)
                                .map(sample -> sample.asDouble() / 100 + "\n")
                                .collect(Collectors.joining()));
        List<Object> command = List.of("predict", "wrist", volts, "--rate=500", "--beats");
        assertThat(CLI.json(command, "--cuff=" + truth.path("sbp") + "/" + truth.path("dbp"))
                        .at("/subjects/0/attributes/cf_pwv")
                        .asDouble())
                .isCloseTo(pair.path("estimate").asDouble(), within(0.01));
        assertThat(CLI.refusal("predict", "wrist", table("cuffs.csv", "subject,sbp,dbp\na,120,80\n")))
                .contains("reads a recording of pressure@radial");
    }

    @Test
    void aUsersOwnTableIsADatasetThatTrainsAndComesBackWhole() throws IOException {
        Path own = table(
                "own.csv",
                "subject,dose,site,effect\n"
                        + IntStream.range(0, 24)
                                .mapToObj(i -> "p" + i + "," + i + ",north," + (i == 3 ? "" : 2 * i) + "\n")
                                .collect(Collectors.joining()));
        JsonNode made = CLI.json("dataset", "add", "own", own);
        assertThat(made.path("kind").asText()).isEqualTo("attributes");
        assertThat(made.path("notices").toString()).contains("Columns of text", "site");
        assertThat(CLI.refusal("train", "dose", "--dataset=own", "--input=dose", "--target=efect"))
                .contains("The nearest is effect");
        assertThat(CLI.refusal("train", "dose", "--dataset=own", "--method=fourier-kernel"))
                .contains("is a table of attributes");
        CLI.ok(
                "train",
                "dose",
                "--dataset=own",
                "--method=random-forest",
                "--input=dose",
                "--target=effect",
                "--study=learning-curve",
                "--split=60/15/25");
        JsonNode effect = CLI.json("report", "dose").at("/results/attributes/0");
        assertThat(effect.at("/estimators/0/fit/r").asDouble()).isGreaterThan(0.9);
        assertThat(effect.at("/studies/0/estimators").findValues("trainingRmse"))
                .hasSize(2);

        CLI.ok("dataset", "export", "own", CLI.file("own-export"));
        assertThat(CLI.json("dataset", "add", "own-back", CLI.file("own-export"))
                        .path("hash"))
                .isEqualTo(made.path("hash"));
    }
}

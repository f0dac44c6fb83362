package io.dicrotic.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.dicrotic.testing.MadeUpPulse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** One-beat datasets, from the files to the report and the prediction. */
@ExtendWith(SharedPlatform.class)
class BeatsIT {
    private static final Cli CLI = SharedPlatform.CLI;
    private static final List<MadeUpPulse> PEOPLE = MadeUpPulse.cohort(120);
    private static final MadeUpPulse UNSEEN = new MadeUpPulse(0, 45, 410, 93, 16, 3.5);

    private static JsonNode dataset;
    private static JsonNode run;

    private static Path database(String name, UnaryOperator<MadeUpPulse> reference) throws IOException {
        MadeUpPulse.write(CLI.file(name + "/PWs_Brachial_P.csv"), PEOPLE, MadeUpPulse::brachial);
        MadeUpPulse.write(
                CLI.file(name + "/PWs_AorticRoot_P.csv"),
                PEOPLE,
                person -> reference.apply(person).aortic());
        Files.writeString(
                CLI.file(name + "/subjects.csv"),
                PEOPLE.stream()
                        .map(person -> person.number() + "," + person.age() + "\n")
                        .collect(Collectors.joining("", "Subject Number,age [years]\n", "")));
        return CLI.file(name);
    }

    private static Path table(String name, String column, float[] samples, double factor) throws IOException {
        return Files.writeString(
                CLI.file(name + ".csv"),
                IntStream.range(0, samples.length)
                        .mapToObj(i -> i * 2 + "," + samples[i] * factor + "\n")
                        .collect(Collectors.joining("", "Time (ms)," + column + "\n", "")));
    }

    private static void assertIsTheAorta(String table, double mmHg) {
        List<String> rows = table.lines().toList();
        assertThat(rows).hasSize(411).startsWith("recording,time_s,pressure@aortic-root,quality");
        float[] truth = UNSEEN.aortic();
        IntStream.range(0, 410)
                .forEach(i -> assertThat(Double.parseDouble(rows.get(i + 1).split(",")[2]))
                        .isCloseTo(truth[i], within(mmHg)));
    }

    @BeforeAll
    static void trainWithTheOldestHeldOut() throws IOException {
        dataset = CLI.json("dataset", "add", "beats", database("beats", person -> person));
        run = CLI.json(
                "train", "aortic", "--dataset", "beats", "--test-where", "age>65", "--set=modes=8", "--study", "modes");
    }

    @Test
    void theFilesAreRecognisedAndEachPackedBeatComesBack() {
        assertThat(List.of(
                        dataset.path("kind").asText(),
                        dataset.path("origin").asText(),
                        dataset.at("/attributes/0").asText()))
                .containsExactly("one-beat", "simulated", "age");
        JsonNode waves = CLI.http().get("/api/v1/datasets/beats/recordings/77/waves?channel=pressure@brachial");
        assertThat(waves.path("kind").asText()).isEqualTo("one-beat");
        assertThat(new ObjectMapper().convertValue(waves.at("/waves/0/samples"), float[].class))
                .containsExactly(PEOPLE.get(76).brachial());
    }

    @Test
    void theDefaultMethodBeatsItsBaselineOnTheHeldOutAgeAndItsStudyRegistersNothing() {
        assertThat(run.at("/provenance/method").asText()).isEqualTo("fourier-kernel");
        assertThat(run.findValuesAsText("point")).containsExactly("modes=3", "modes=5");
        assertThat(CLI.json("run", "split", run.path("id")).path("test"))
                .hasSize(20)
                .allMatch(subject -> subject.asInt() % 6 == 0);
        assertThat(CLI.json("model", "versions", "aortic").path("items")).hasSize(1);
        JsonNode scores = CLI.json("report", "aortic").at("/results/targets/0");
        assertThat(scores.path("estimators").findValuesAsText("id"))
                .containsExactly("model", "transfer-function", "mean-beat", "input");
        double rmse = scores.at("/estimators/0/wave/rmse").asDouble();
        assertThat(rmse).isBetween(0.001, scores.at("/estimators/1/wave/rmse").asDouble() / 2);
        assertThat(scores.at("/studies/0/points").findValuesAsText("value")).containsExactly("3", "5", "8");
        assertThat(scores.at("/studies/0/points/2/wave/rmse").asDouble()).isEqualTo(rmse);
        assertThat(CLI.ok("report", "aortic"))
                .contains("tested where age>65", "Augmentation index", "Kruskal-Wallis", "Modes", "simulated");
    }

    @Test
    void changingTheTestReferencesChangesNoPrediction() throws IOException {
        CLI.ok(
                "dataset",
                "add",
                "raised-beats",
                database("raised-beats", person -> person.age() > 65 ? person.raisedBy(20) : person));
        CLI.ok("train", "raised-beats", "--dataset", "raised-beats", "--test-where", "age>65", "--set=modes=8");
        Path inputs = CLI.file("beats/PWs_Brachial_P.csv");
        assertThat(CLI.ok("predict", "raised-beats", inputs)).isEqualTo(CLI.ok("predict", "aortic", inputs));
        assertThat(CLI.json("report", "raised-beats").at("/headline/sbpMae").asDouble())
                .isCloseTo(20, within(0.3));
    }

    @Test
    void aBeatARecordingAndCalibratedVoltsAllGiveTheAorticBeat() throws IOException {
        assertIsTheAorta(
                CLI.ok(
                        "predict",
                        "aortic",
                        table("kpa", "pressure@brachial [kPa]", UNSEEN.brachial(), 1 / 7.500616),
                        "--beats"),
                0.3);
        Path volts = table("volts", "tonometer [V]", UNSEEN.brachial(99, 6000), 0.013);

        Cli.Outcome calibrated = CLI.run(
                "predict", "aortic", volts, "--channel", "pressure@brachial=tonometer", "--cuff", cuffOf(UNSEEN));
        assertThat(calibrated.err()).contains("Averaged 13 beats into one");
        assertIsTheAorta(calibrated.out(), 1);
        assertThat(CLI.refusal("predict", "aortic", volts, "--channel", "pressure@brachial=tonometer"))
                .contains("in V", "--cuff");
    }

    @Test
    void continuousTonometryIsCalibratedAveragedTrainedOnAndMarked() throws IOException {
        StringBuilder waves = new StringBuilder("recording,pressure@radial,pressure@carotid\n");
        StringBuilder cuffs = new StringBuilder("recording,sbp,dbp\n");
        for (MadeUpPulse person : PEOPLE.subList(0, 12)) {
            float[] arm = person.brachial();
            float[] neck = person.aortic();
            IntStream.range(0, 3000)
                    .forEach(i -> waves.append(person.number() + "," + arm[i % arm.length] / 50 + ","
                            + neck[(i + 30) % neck.length] / 80 + "\n"));
            cuffs.append(person.number() + "," + cuffOf(person).replace('/', ',') + "\n");
        }
        CLI.ok(
                "dataset",
                "add",
                "tonometry",
                Files.writeString(CLI.file("tonometry.csv"), waves),
                "--rate=500",
                "--cuff-file",
                Files.writeString(CLI.file("cuffs.csv"), cuffs));
        assertThat(CLI.ok(
                        "train",
                        "neck",
                        "--dataset=tonometry",
                        "--method=fourier-gbdt",
                        "--input=pressure@radial",
                        "--target=pressure@carotid",
                        "--split=50/0/50"))
                .contains("Scored 6 of 6 beats", "DBP *", "Mean *", "averaged into one beat")
                .doesNotContain("SBP *");
    }

    @Test
    void badInputIsRefusedByCause() throws IOException {
        float[] flat = new float[5000];
        Arrays.fill(flat, 90);
        Path kilopascals = table("unstated", "pressure@brachial", UNSEEN.brachial(), 1 / 7.5);
        assertThat(CLI.refusal("predict", "aortic", table("flat", "pressure@brachial", flat, 1)))
                .contains("no usable pulse");
        assertThat(CLI.refusal(
                        "predict", "aortic", table("brief", "pressure@brachial", UNSEEN.brachial(0, 12), 1), "--beats"))
                .contains("12 samples", "8 Fourier modes need 15");
        assertThat(CLI.refusal("predict", "aortic", kilopascals)).contains("looks like kPa");
        assertThat(CLI.refusal("dataset", "add", "bad", kilopascals, "--beats")).contains("looks like kPa");
        assertThat(CLI.refusal("dataset", "add", "bad", kilopascals)).contains("add --beats");
        Path fewer =
                MadeUpPulse.write(CLI.file("fewer/PWs_Carotid_P.csv"), PEOPLE.subList(1, 120), MadeUpPulse::aortic);
        assertThat(CLI.refusal("dataset", "add", "bad", fewer, CLI.file("beats")))
                .contains("PWs_Carotid_P.csv lacks 1");
        assertThat(CLI.refusal("train", "bad", "--dataset=beats", "--set=modes=200"))
                .contains("200 Fourier modes need 399");
        assertThat(CLI.refusal("train", "bad", "--dataset=beats", "--method=mean"))
                .contains("holds single beats");
        assertThat(CLI.refusal("train", "bad", "--dataset=beats", "--study=speed"))
                .contains("modes, training-size, input-sets and per-subject");
        assertThat(CLI.refusal("train", "bad", "--dataset=beats", "--test-where=age>80"))
                .contains("no subject");
        assertThat(CLI.refusal("evaluate", "ppg", "--dataset=beats")).contains("has no ppg@finger");
    }

    private static String cuffOf(MadeUpPulse person) {
        float[] beat = person.brachial();
        double[] sorted = IntStream.range(0, beat.length)
                .mapToDouble(i -> beat[i])
                .sorted()
                .toArray();
        return String.format(Locale.ROOT, "%.2f/%.2f", sorted[sorted.length - 1], sorted[0]);
    }
}

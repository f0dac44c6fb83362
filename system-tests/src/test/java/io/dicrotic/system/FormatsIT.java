package io.dicrotic.system;

import static io.dicrotic.system.SharedPlatform.CLI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.dicrotic.testing.MadeUpSubject;
import io.dicrotic.testing.Ports;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Files as people have them, through each command that reads them. */
@ExtendWith(SharedPlatform.class)
class FormatsIT {
    private static final MadeUpSubject ANN = new MadeUpSubject("ann", 73, 128, 76, 0.2);

    private static Path ppgTable(String name, double rateHz, double seconds, DoubleUnaryOperator sensor)
            throws IOException {
        float[] ppg = ANN.ppg(rateHz, seconds);
        return Files.writeString(
                CLI.file(name + ".csv"),
                "Time (ms);Pleth\n"
                        + IntStream.range(0, ppg.length)
                                .mapToObj(i -> (1000 * i / rateHz + ";" + sensor.applyAsDouble(ppg[i]) + "\n")
                                        .replace('.', ','))
                                .collect(Collectors.joining()));
    }

    /** The estimate every 40 ms. */
    private static double[] estimate(Cli.Outcome predicted, int rateHz) {
        List<String> rows = predicted.out().lines().skip(1).toList();
        return IntStream.range(0, rows.size() * 25 / rateHz)
                .mapToDouble(i -> Double.parseDouble(rows.get(i * rateHz / 25).split(",", -1)[2]))
                .toArray();
    }

    private static Path zipped(Path folder) throws IOException {
        Path file = folder.resolveSibling(folder.getFileName() + ".zip");
        try (FileSystem zip = FileSystems.newFileSystem(file, Map.of("create", "true"));
                Stream<Path> files = Files.list(folder)) {
            for (Path inner : files.toList()) {
                Files.copy(inner, zip.getPath(inner.getFileName().toString()));
            }
        }
        return file;
    }

    @Test
    void inspectAndConvertNeedNoPlatform() throws IOException {
        Cli alone = new Cli("alone", Ports.free());
        Path samples = Cli.ROOT.resolve("libs/formats/src/test/resources/samples");

        assertThat(alone.ok(
                        "inspect",
                        samples.resolve("Part_1.mat"),
                        samples.resolve("flac"),
                        samples.resolve("clock.xlsx")))
                .contains("Part_1-2 (Part_1.mat)", "pressure@arterial-line", "4 recordings");
        assertThat(alone.ok("convert", samples.resolve("clock.xlsx")))
                .startsWith(
                        "recording,time_s,ppg@finger,pressure@arterial-line\nclock,0.000,0.0,100.0\nclock,0.020,1.0,101.0\n");
        assertThat(alone.refusal("convert", samples.resolve("pickled.npy"))).contains("holds no signal");
        assertThat(alone.home().resolve("platform.pid")).doesNotExist();
    }

    @Test
    void thePlatformReadsEveryFormat() {
        Path samples = Cli.ROOT.resolve("libs/formats/src/test/resources/samples");

        JsonNode dataset = CLI.json("dataset", "add", "every-format", samples, SharedPlatform.record("s01"));

        assertThat(dataset.get("recordings").asInt()).isEqualTo(16);
        assertThat(dataset.get("notices").toString()).contains("Skipped: hollow.mat", "Shorter than one 10 s window");
    }

    @Test
    void aPpgOfAnotherGainOffsetRateOrPolarityGivesTheSameEstimate() throws IOException {
        double[] usual = estimate(CLI.run("predict", "ppg:1", ppgTable("usual", 250, 20, value -> value)), 250);

        Cli.Outcome turned =
                CLI.run("predict", "ppg:1", ppgTable("intensity", 250, 20, value -> 90_000 - 1000 * value));

        assertThat(turned.err()).contains("upside down", "turned over");
        assertThat(estimate(turned, 250)).containsExactly(usual, within(0.2));
        assertThat(estimate(CLI.run("predict", "ppg:1", ppgTable("slow", 100, 20, value -> value / 500 + 1)), 100))
                .containsExactly(usual, within(1.0));
    }

    @Test
    void threeSecondsAreAnsweredAndNoBeatsAreNot() throws IOException {
        Cli.Outcome pulseless = CLI.run("predict", "ppg:1", ppgTable("flat", 125, 30, value -> 0.5));

        assertThat(estimate(CLI.run("predict", "ppg:1", ppgTable("brief", 125, 3, value -> value)), 125))
                .hasSize(75);
        assertThat(pulseless.err()).contains("No estimate for 30.0 of 30.0 s: flat");
        assertThat(pulseless.out().lines().skip(1)).hasSize(3750).allMatch(row -> row.endsWith(",,flat"));
    }

    @Test
    void aCopyInAnotherFormatAndAPatientsRecordingsStayOnOneSideOfEverySplit() throws IOException {
        Path ward = CLI.records("clinic", SharedPlatform.PEOPLE.subList(0, 6));
        Files.writeString(
                ward.resolve("again.csv"),
                CLI.ok("convert", ward.resolve("s01")).replace("s01,", "again,"));
        Path subjects = Files.writeString(CLI.file("ward-subjects.csv"), "recording,subject\nagain,bea\ns02,bea\n");

        JsonNode dataset = CLI.json("dataset", "add", "clinic", zipped(ward), "--subjects", subjects);

        assertThat(dataset.get("twins").toString()).isEqualTo("[[\"bea\",\"s01\"]]");
        assertThat(dataset.get("notices").toString()).contains("again = s01");
        Set<String> places = new HashSet<>();
        for (int seed = 0; seed < 20; seed++) {
            JsonNode split = Http.parse(CLI.http()
                    .send("POST", "/api/v1/datasets/clinic/splits", Map.of("seed", seed))
                    .body());
            for (String role : List.of("train", "validation", "test")) {
                String part = split.get(role).toString();
                assertThat(part.contains("bea")).isEqualTo(part.contains("s01"));
                places.add(part.contains("bea") ? role : "elsewhere");
            }
        }
        assertThat(places).contains("train", "test");
        assertThat(CLI.refusal(
                        "train",
                        "bad",
                        "--dataset=clinic",
                        "--method=mean",
                        "--split-file",
                        Files.writeString(CLI.file("parting.csv"), "subject,role\nbea,train\ns01,test\n")))
                .contains("parts bea and s01");
    }
}

package io.dicrotic.formats.arrays;

import static io.dicrotic.formats.arrays.MatFiles.assertRamps;
import static io.dicrotic.formats.arrays.MatFiles.mat;
import static io.dicrotic.formats.arrays.MatFiles.matrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.formats.Reading;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.testing.PublicData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

class ArrayFilesTest {
    @TempDir
    Path folder;

    private static Path published(String name) {
        return PublicData.resolve("formats-mat-npy/" + name);
    }

    /** From NumPy's description of its format. */
    private Path npy(String name, String type, boolean fortran, String shape, ByteBuffer data) throws IOException {
        byte[] header = ("{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                        + shape + "), }\n")
                .getBytes(StandardCharsets.US_ASCII);
        return Files.write(
                folder.resolve(name),
                ByteBuffer.allocate(12 + header.length + data.capacity())
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .put(HexFormat.of().parseHex("934e554d50590200"))
                        .putInt(header.length)
                        .put(header)
                        .put(data.array())
                        .array());
    }

    @Test
    void whatAnotherLibraryWritesAsMatIsReadBack() throws IOException {
        Random random = new Random(2);
        for (MatlabType type : List.of(
                MatlabType.Double,
                MatlabType.Single,
                MatlabType.Int8,
                MatlabType.UInt8,
                MatlabType.Int16,
                MatlabType.UInt16,
                MatlabType.Int32,
                MatlabType.UInt32,
                MatlabType.Int64,
                MatlabType.UInt64)) {
            for (int trial = 0; trial < 4; trial++) {
                int[] values = random.ints(
                                2L * (3 + random.nextInt(300)), type.name().startsWith("U") ? 0 : -100, 128)
                        .toArray();
                Matrix pair = Mat5.newMatrix(values.length / 2, 2, type);
                float[][] expected = new float[2][values.length / 2];
                for (int i = 0; i < values.length; i++) {
                    pair.setLong(i / 2, i % 2, values[i]);
                    expected[i % 2][i / 2] = values[i];
                }
                try (Sink sink = Sinks.newStreamingFile(folder.resolve("a.mat").toFile())
                        .order(trial % 2 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)) {
                    Mat5.newWriter(sink)
                            .setDeflateLevel(trial / 2)
                            .writeMat(Mat5.newMatFile().addArray("x", pair).addArray("Fs", Mat5.newScalar(62.5)));
                }

                List<Waveform> read = Reading.only(folder.resolve("a.mat")).waveforms();

                assertThat(read).extracting(Waveform::samples).containsExactly(expected);
                assertThat(read.get(0).rateHz()).isEqualTo(62.5);
            }
        }
    }

    @Test
    void whatIsWrittenAsNpyIsReadBackInEitherOrder() throws IOException {
        Random random = new Random(4);
        for (int trial = 0; trial < 24; trial++) {
            // The longest is read in several boxes.
            int[] shape = {1 + random.nextInt(3), 1 + random.nextInt(3), trial < 2 ? 400_000 : 5 + random.nextInt(90)};
            shape[1] = shape[0] > 1 || trial < 2 ? 3 : shape[1];
            boolean fortran = trial % 2 == 0;
            boolean big = random.nextBoolean();
            ByteBuffer data = ByteBuffer.allocate(4 * shape[0] * shape[1] * shape[2])
                    .order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            for (int at = 0; data.hasRemaining(); at++) {
                data.putFloat(
                        fortran
                                ? 1000 * (at % shape[0]) + 100 * (at / shape[0] % shape[1]) + at / shape[0] / shape[1]
                                : 1000 * (at / shape[2] / shape[1]) + 100 * (at / shape[2] % shape[1]) + at % shape[2]);
            }

            List<Recording> read = Reading.of(
                            Reading.at(100),
                            npy(
                                    "a.npy",
                                    big ? ">f4" : "<f4",
                                    fortran,
                                    shape[0] + ", " + shape[1] + ", " + shape[2],
                                    data))
                    .recordings();

            assertThat(read).hasSize(shape[0]);
            IntStream.range(0, shape[0])
                    .forEach(r -> assertRamps(
                            read.get(r),
                            r,
                            shape[2],
                            IntStream.range(0, shape[1]).toArray()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"level4.mat", "records.npy", "clock.xlsx"})
    void otherProgramsFilesGiveTheSameRecording(String name) {
        Recording read = Reading.only(Reading.sample(name));

        assertThat(read.channels()).containsExactly(Channel.FINGER_PPG, Channel.ARTERIAL_LINE);
        assertThat(read.waveforms()).extracting(Waveform::rateHz).containsOnly(50.0);
        assertRamps(read, 0, 40, 0, 1);
    }

    @Test
    void labelsUnitsAndTimesBesideAMatrixDescribeIt() {
        Waveform pressure = Reading.only(Reading.sample("named.npz")).waveform(Channel.ARTERIAL_LINE);

        assertThat(pressure.rateHz()).isEqualTo(50);
        assertThat(pressure.samples()[0]).isCloseTo(750.06f, within(0.01f));
    }

    @Test
    void eachStructOfAnArrayIsARecordingWithItsOwnRates() {
        Reading reading = Reading.of(Reading.sample("structs.mat"));

        assertThat(reading.names()).containsExactly("structs-1", "structs-2");
        Recording second = reading.recordings().get(1);
        assertThat(second.subject()).isEqualTo("ann");
        assertThat(second.waveforms()).extracting(Waveform::rateHz).containsExactly(50.0, 100.0);
        assertThat(second.waveform(Channel.ARTERIAL_LINE).samples()).containsExactly(Reading.ramp(1, 1, 80));
        assertThat(reading.notices()).contains("Passed over", "peaks");
    }

    @Test
    void theUciLayoutIsReadInBothVersions() throws IOException {
        Path level5 = mat(
                folder,
                Map.of(
                        "p",
                        Mat5.newCell(1, 2)
                                .set(0, matrix(3, 50, (signal, i) -> 100 * signal + i))
                                .set(1, matrix(3, 70, (signal, i) -> 1000 + 100 * signal + i))));
        for (Path file : List.of(Reading.sample("Part_1.mat"), level5)) {
            Reading reading = Reading.of(file);

            assertThat(reading.recordings()).hasSize(2);
            Recording second = reading.recordings().get(1);
            assertThat(second.channels())
                    .extracting(Channel::toString)
                    .containsExactly("ppg@finger", "pressure@arterial-line", "ecg@ii");
            assertThat(second.durationSeconds()).isEqualTo(70 / 125.0);
            assertRamps(second, 1, 70, 0, 1, 2);
            assertThat(reading.notices()).contains("UCI", "--subjects");
        }
    }

    @Test
    void pulseDbSegmentsAreRecordingsOfTheirSubject() {
        Reading reading = Reading.of(Reading.sample("p000007.mat"));

        assertThat(reading.recordings()).extracting(Recording::subject).containsExactly("p000007", "p000007");
        Recording second = reading.recordings().get(1);
        assertThat(second.channels())
                .extracting(Channel::toString)
                .containsExactly("ppg@finger", "pressure@arterial-line", "ECG [0-1]");
        assertThat(second.durationSeconds()).isEqualTo(40 / 125.0);
        assertRamps(second, 1, 40, 0, 1, 2);
        assertThat(reading.rest().attributes()).isEqualTo(Map.of("p000007", Map.of("age", 61.0, "male", 0.0)));
    }

    @Test
    void aPulseDbSubsetHasItsEcgFirst() {
        Reading reading = Reading.of(Reading.sample("Train_Subset.mat"));

        assertThat(reading.recordings()).extracting(Recording::subject).containsExactly("p1_0", "p1_0", "p2_0", "p1_1");
        assertThat(reading.recordings().get(3).waveform(Channel.ARTERIAL_LINE).samples())
                .containsExactly(Reading.ramp(3, 2, 40));
        assertThat(reading.rest().attributes()).containsEntry("p2_0", Map.of("age", 40.0));
    }

    @ParameterizedTest
    @CsvSource({"200, 80, true", "80, 200, true", "200, 80, false", "5, 80, true"})
    void aPileOfSegmentsIsCutAlongItsSmoothSide(int segments, int samples, boolean inRows) throws IOException {
        IntBinaryOperator wave = (segment, i) -> segment * segment % 17 * 50 + i;
        Supplier<Matrix> pile = () -> inRows
                ? matrix(segments, samples, wave)
                : matrix(samples, segments, (i, segment) -> wave.applyAsInt(segment, i));

        List<Recording> read = Reading.of(Reading.at(125), mat(folder, Map.of("ppg", pile.get(), "abp", pile.get())))
                .recordings();

        assertThat(read).hasSize(segments);
        assertRamps(read.get(2), 0, samples, 2, 2);
    }

    @Test
    void aBareMatrixNeedsARateAndHasItsMissingCode() throws IOException {
        Path file = mat(folder, Map.of("val", matrix(2, 3, (signal, i) -> i == 1 ? -32_768 : 80 + signal)));

        assertThat(Reading.refusal(file)).contains("--rate");
        Reading reading = Reading.of(Reading.at(125, "pressure@radial=2"), file);
        assertThat(Reading.shown(reading.one().waveform(Channel.parse("pressure@radial"))))
                .isEqualTo("[81.0, NaN, 81.0]");
        assertThat(reading.notices()).contains("-32768 in val 2");
    }

    @Test
    void nothingIsTakenOnAHeadersWord() throws IOException {
        assertThat(Reading.refusal(npy("a.npy", "<f8", false, "2000000000, 99999999999", ByteBuffer.allocate(8))))
                .contains("announces more than it holds");
        assertThat(Reading.refusal(Reading.sample("hollow.mat"))).contains("announces more than it holds");
        assertThat(Reading.refusal(Reading.sample("outward.mat"))).contains("holds no signal");
        assertThat(Reading.refusal(Reading.sample("pickled.npy"))).contains("never loaded");
        Array nested = Mat5.newScalar(1);
        for (int depth = 0; depth < 40; depth++) {
            nested = Mat5.newCell(1, 1).set(0, nested);
        }
        assertThat(Reading.refusal(mat(folder, Map.of("x", nested)))).contains("more than 32 deep");
    }

    @ParameterizedTest
    @ValueSource(strings = {"v6", "v7", "v7.3"})
    void publishedMatFilesHoldWhatTheirSourceLists(String version) {
        assertThat(Reading.of(Reading.at(1), published("mat/" + version + "/array.mat"))
                        .one()
                        .waveforms())
                .extracting(Reading::shown)
                .containsExactly("[1.0, 2.0]", "[1.0, 2.0]", "[1.0, 4.0]", "[3.0, 2.0]");
        assertThat(Reading.refusal(published("mat/" + version + "/simple.mat")))
                .contains("holds no signal", "(one number)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "npy/data_int8_2x3_corder.npy | [0.0, 1.0, 2.0]",
                "npy/data_uint64_2x3_forder.npy | [0.0, 2.0, 4.0]",
                "npy/nans_inf.npy | [NaN, NaN, 0.0, NaN]",
                "npy/data_float64_corder.npz | [0.0, 1.0, 2.0, 3.0, 4.0, 5.0]",
                "mat/v4/testmatrix_4.2c_SOL2.mat | [1.0, 2.0, 3.0, 4.0, 5.0]"
            })
    void otherPublishedFilesDoToo(String name, String first) {
        assertThat(Reading.shown(Reading.of(Reading.at(1), published(name))
                        .one()
                        .waveforms()
                        .get(0)))
                .isEqualTo(first);
    }
}

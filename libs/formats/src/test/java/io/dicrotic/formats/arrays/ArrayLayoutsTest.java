package io.dicrotic.formats.arrays;

import static io.dicrotic.formats.arrays.MatFiles.assertRamps;
import static io.dicrotic.formats.arrays.MatFiles.mat;
import static io.dicrotic.formats.arrays.MatFiles.matrix;
import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.formats.Reading;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

class ArrayLayoutsTest {
    @TempDir
    Path folder;

    private static Array texts(String... lines) {
        Cell cells = Mat5.newCell(1, lines.length);
        IntStream.range(0, lines.length).forEach(i -> cells.set(i, Mat5.newString(lines[i])));
        return cells;
    }

    private static Matrix ramp(int signal) {
        return matrix(70, 1, (i, column) -> 100 * signal + i);
    }

    @Test
    void aSamplingRateGoesBeforeTheUsersAndThatBeforeAVagueOne() throws IOException {
        Reading reading = Reading.of(
                Reading.at(80),
                mat(folder, Map.of("ppg", ramp(0), "Rate", Mat5.newScalar(72), "fs", Mat5.newScalar(125))));
        assertThat(reading.one().waveforms().get(0).rateHz()).isEqualTo(125);
        assertThat(reading.notices()).contains("--rate is not used");

        assertThat(Reading.of(Reading.at(80), mat(folder, Map.of("ppg", ramp(0), "rate", Mat5.newScalar(72))))
                        .one()
                        .waveforms()
                        .get(0)
                        .rateHz())
                .isEqualTo(80);
    }

    @Test
    void eachSignalKeepsItsOwnTimes() throws IOException {
        Supplier<Matrix> late = () -> matrix(70, 1, (i, column) -> 40 + 20 * i);
        Supplier<Matrix> early = () -> matrix(70, 1, (i, column) -> 10 * i);
        for (Map<String, Array> variables : List.<Map<String, Array>>of(
                Map.of(
                        "ppg",
                        Mat5.newStruct().set("t", late.get()).set("v", ramp(0)),
                        "abp",
                        Mat5.newStruct().set("t", early.get()).set("v", ramp(1))),
                Map.of("ppg", ramp(0), "t_ppg", late.get(), "abp", ramp(1), "abpTime", early.get()))) {
            Recording read = Reading.only(mat(folder, variables));

            assertThat(read.waveforms()).extracting(Waveform::rateHz).containsExactly(100.0, 50.0);
            assertThat(Reading.shown(read.waveform(Channel.FINGER_PPG))).startsWith("[NaN, NaN, 0.0, 1.0");
        }
    }

    @Test
    void aMatrixMayHoldItsTimes() throws IOException {
        IntBinaryOperator timed = (i, column) -> column == 0 ? 8 * i : i % 9;
        for (Map<String, Array> variables : List.<Map<String, Array>>of(
                Map.of("ppg", matrix(70, 2, timed)),
                Map.of("data", matrix(70, 2, timed), "labels", texts("Time (ms)", "PLETH")))) {
            Recording read = Reading.only(mat(folder, variables));

            assertThat(read.channels()).containsExactly(Channel.FINGER_PPG);
            assertThat(read.waveforms().get(0).rateHz()).isEqualTo(125);
            assertThat(read.waveforms().get(0).samples()).startsWith(0, 1, 2);
        }
    }

    @Test
    void labelledElementsAreTheSignalsOfOneRecording() throws IOException {
        Struct array = Mat5.newStruct(1, 2);
        IntStream.range(0, 2)
                .forEach(i -> array.set("label", i, Mat5.newString(i == 0 ? "PLETH" : "ART"))
                        .set("trace", i, ramp(i)));
        for (Map<String, Array> variables : List.<Map<String, Array>>of(
                Map.of("channels", array),
                Map.of("waves", Mat5.newCell(1, 2).set(0, ramp(0)).set(1, ramp(1)), "labels", texts("PLETH", "ART")))) {
            Recording read = Reading.of(Reading.at(50), mat(folder, variables)).one();

            assertThat(read.channels()).containsExactly(Channel.FINGER_PPG, Channel.ARTERIAL_LINE);
            assertRamps(read, 0, 70, 0, 1);
        }
    }

    @Test
    void labelsAndSubjectsBesideCellsOverruleTheUciLayout() throws IOException {
        Cell cells = Mat5.newCell(1, 3);
        IntStream.range(0, 3).forEach(i -> cells.set(i, matrix(3, 50, (signal, at) -> 100 * signal + at)));

        Reading reading = Reading.of(
                Reading.at(50),
                mat(
                        folder,
                        Map.of(
                                "p",
                                cells,
                                "labels",
                                texts("ABP", "II", "PPG"),
                                "subject_id",
                                matrix(3, 1, (i, column) -> 7 + i / 2))));

        assertThat(reading.recordings()).extracting(Recording::subject).containsExactly("7", "7", "8");
        assertThat(reading.recordings().get(2).waveform(Channel.FINGER_PPG).samples())
                .containsExactly(Reading.ramp(0, 2, 50));
    }

    @Test
    void eachCellMayHaveItsOwnUnit() throws IOException {
        Cell cells = Mat5.newCell(1, 2);
        IntStream.range(0, 2).forEach(i -> cells.set(i, matrix(70, 1, (at, column) -> 2000)));

        assertThat(Reading.of(Reading.at(50), mat(folder, Map.of("ecg", cells, "units", texts("uV", "mV"))))
                        .recordings())
                .extracting(recording -> recording.waveforms().get(0).samples()[0])
                .containsExactly(2f, 2000f);
    }

    @Test
    void aPileHasASubjectARowAndAStructItsUnits() throws IOException {
        List<Recording> read = Reading.of(
                        Reading.at(50),
                        mat(
                                folder,
                                Map.of(
                                        "ecg",
                                        matrix(3, 70, (row, i) -> 2000),
                                        "subjects",
                                        texts("ann", "bob", "ann"),
                                        "units",
                                        Mat5.newStruct().set("ecg", Mat5.newString("uV")))))
                .recordings();

        assertThat(read).extracting(Recording::subject).containsExactly("ann", "bob", "ann");
        assertThat(read.get(0).waveforms().get(0).samples()).containsOnly(2);
    }

    @ParameterizedTest
    @CsvSource({"0, 1, 2", "2, 1, 0", "1, 0, 2"})
    void aCubeIsReadInItsUsualOrders(int timeAxis, int signalAxis, int recordingAxis) throws IOException {
        int[] shape = new int[3];
        shape[timeAxis] = 90;
        shape[signalAxis] = 2;
        shape[recordingAxis] = 70;
        Matrix cube = Mat5.newMatrix(shape);
        for (int i = 0; i < cube.getNumElements(); i++) {
            int[] at = {i % shape[0], i / shape[0] % shape[1], i / shape[0] / shape[1]};
            cube.setDouble(i, 1000 * (at[recordingAxis] * at[recordingAxis] % 7) + 100 * at[signalAxis] + at[timeAxis]);
        }

        List<Recording> read = Reading.of(
                        Reading.at(50), mat(folder, Map.of("data", cube, "labels", texts("PPG", "ABP"))))
                .recordings();

        assertThat(read).hasSize(70);
        assertRamps(read.get(2), 4, 90, 0, 1);
    }
}

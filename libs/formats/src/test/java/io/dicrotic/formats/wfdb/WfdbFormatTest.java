package io.dicrotic.formats.wfdb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.Reading;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.testing.PublicData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WfdbFormatTest {
    @TempDir
    Path folder;

    private Path record(String header, String hexSamples) throws IOException {
        Files.write(folder.resolve("r.dat"), HexFormat.of().parseHex(hexSamples));
        return Files.writeString(folder.resolve("r.hea"), header);
    }

    /** One column of what PhysioNet's rdsamp printed. */
    private static double[] rdsamp(String output, int column) throws IOException {
        try (InputStream in = new GZIPInputStream(
                Files.newInputStream(PublicData.resolve("formats-wfdb/target-output/record-" + output + ".gz")))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .mapToDouble(line -> Double.parseDouble(line.strip().split("\\s+")[column]))
                    .toArray();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "test01_00s, 1a, 3, 3, 0, 100",
        "a103l, 1b, 2, 0, 12500, 1",
        "a103l, 1b, 0, 1, 12500, 1",
        "3000003_0003, 1d, 1, 0, 125, 1",
        "100_3chan, 2c, 1, 1, 0, 1",
        "100_3chan, 2c, 2, 2, 0, 1"
    })
    void matchesRdsamp(String record, String output, int signal, int column, int first, double gain)
            throws IOException {
        assertMatches(
                Reading.only(PublicData.resolve("formats-wfdb/sample-data/" + record + ".hea"))
                        .waveforms()
                        .get(signal),
                rdsamp(output, column),
                first,
                gain);
    }

    @ParameterizedTest
    @CsvSource({"1, 16", "2, 61", "3, 80", "4, 160", "5, 212", "8, 24", "9, 32"})
    void eachSampleFormatMatchesRdsamp(int signal, String format) throws IOException {
        Files.copy(PublicData.resolve("formats-wfdb/sample-data/binformats.d" + signal), folder.resolve("r.dat"));
        assertMatches(
                Reading.only(Files.writeString(folder.resolve("r.hea"), "r 1 200 499\nr.dat " + format + " 200/mV"))
                        .waveforms()
                        .get(0),
                rdsamp("1f", signal),
                0,
                200);
    }

    private static void assertMatches(Waveform waveform, double[] expected, int first, double gain) {
        assertThat(expected.length).isGreaterThan(400);
        for (int i = 0; i < expected.length; i++) {
            assertThat(waveform.samples()[first + i] * gain)
                    .isCloseTo(expected[i], within(1e-6 * (1 + Math.abs(expected[i]))));
        }
    }

    @Test
    void appliesGainBaselineUnitAndTheMissingCode() throws IOException {
        Recording recording = Reading.only(record(
                "# note\r\nr 2 125 2\r\nr.dat 16+2 1e1(20)/kPa 16 0 0 0 0 ART\r\nr.dat 16+2 2/NU 16 4 0 0 0 Pleth\r\n",
                "ffff" + "7800" + "0a00" + "0080" + "feff"));
        assertThat(recording.waveform(Channel.ARTERIAL_LINE).samples()[0]).isCloseTo(75.006f, within(0.001f));
        assertThat(recording.waveform(Channel.ARTERIAL_LINE).samples()[1]).isNaN();
        assertThat(recording.waveform(Channel.FINGER_PPG).samples()).containsExactly(3, -3);
    }

    @Test
    void aPressureInVoltsKeepsItsLabelRatherThanPassForMmHg() throws IOException {
        assertThat(Reading.only(record("r 1 125 2\nr.dat 16 100/V 16 0 0 0 0 ABP", "01000200"))
                        .channels())
                .containsExactly(Channel.unknown("ABP"));
    }

    @Test
    void aHeaderWithoutALengthTakesTheFiles() throws IOException {
        assertThat(Reading.only(record("r 1\nr.dat 16", "010002000300")).durationSeconds())
                .isEqualTo(3 / 250.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "r 1 125 9000000000000;r.dat 16 | r.dat is cut off: it holds 2 samples",
                "r 1 125 2;other.dat 16 | needs the signal file other.dat",
                "r 1 125 2;../r.dat 16 | not in its own folder",
                "r 2 125 2;r.dat 16 | announces 2 signals and describes 1",
                "r 1 fast;r.dat 16 | line 'r 1 fast' cannot be read",
                "r/2 1 125 2 | several segments",
                "r 1 125 2;r.dat 16x2 | several samples a frame",
                "r 1 125 2;r.dat 310 | sample format 310",
                "r 1 125 2;r.dat 16 100/V 16 0 0 0 0 ABP | gives ABP in V",
                "r 1 125 2;r.dat 16 0 16 0 0 0 0 ABP | gives ABP in uncalibrated units"
            })
    void refusesByCause(String header, String message) throws IOException {
        Path file = record(header.replace(';', '\n'), "01000200");
        assertThatThrownBy(() -> Reading.of(ReadOptions.parse(List.of("pressure@arterial-line=ABP"), null), file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}

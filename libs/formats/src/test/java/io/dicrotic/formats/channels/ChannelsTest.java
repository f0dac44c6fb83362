package io.dicrotic.formats.channels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.formats.Polarity;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.Reading;
import io.dicrotic.formats.TextOptions;
import io.dicrotic.formats.tables.WaveTableWriter;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Samples;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.calibration.PressureUnits;
import io.dicrotic.signal.copies.Copies;
import io.dicrotic.signal.quality.Orientation;
import io.dicrotic.signal.quality.Screening;
import io.dicrotic.testing.MadeUpSubject;
import io.dicrotic.testing.PublicData;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChannelsTest {
    @TempDir
    Path folder;

    private Path table(String header, String row) throws IOException {
        return Files.writeString(folder.resolve("t.csv"), "time_s;" + header + "\n0;" + row + "\n0.01;" + row + "\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pressure@arterial-line | ABP/abp/ART/Art/AP/IBP1/ART1/ibp 1/Arterial Pressure/ABP,/ABP_raw",
                "ppg@finger | PLETH/Pleth/PPG/pleth,/PPG_IR/ppg1/PlethWv/BVP/Finger PPG",
                "ecg@ii | II/ECG II/Lead II/ecg_ii"
            })
    void oneSignalGoesByManyNames(String channel, String labels) throws IOException {
        for (String label : labels.split("/")) {
            assertThat(Reading.only(table(label, "1")).channels()).as(label).containsExactly(Channel.parse(channel));
            assertThat(KnownLabels.recognise("SNUADC/" + label)).contains(Channel.parse(channel));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"PAP", "CVP", "IBP2", "NBP", "ABPSys", "ABP Mean", "SpO2", "ppg_peaks", "PULSE", "Resp/V"})
    void itsNeighboursAreNotTakenForIt(String label) throws IOException {
        assertThat(Reading.only(table(label, "1")).channels()).containsExactly(Channel.unknown(label));
    }

    @ParameterizedTest
    @CsvSource({"ABP;ABP, ABP #2", "abp;ABP, ABP #2", "ABP;ART, ART", "pressure@arterial-line;pressure@arterial-line, 2"
    })
    void ofTwoSignalsForOneChannelTheFirstCountsUnlessTold(String header, String second) throws IOException {
        Path file = table(header, "80;90");

        Reading unasked = Reading.of(file);
        Recording told = Reading.of(ReadOptions.parse(List.of("pressure@arterial-line=" + second), null), file)
                .one();

        assertThat(unasked.one().channels()).hasSize(2).doesNotHaveDuplicates();
        assertThat(unasked.one().waveform(Channel.ARTERIAL_LINE).samples()).containsOnly(80);
        assertThat(unasked.notices()).contains("--channel");
        assertThat(told.waveform(Channel.ARTERIAL_LINE).samples()).containsOnly(90);
        StringWriter written = new StringWriter();
        WaveTableWriter.writeAll(List.of(told), written);
        assertThat(Reading.only(Files.writeString(file, written.toString()))
                        .waveform(Channel.ARTERIAL_LINE)
                        .samples())
                .containsOnly(90);
    }

    @Test
    void severalLabelsMayBeOfferedForFilesThatDiffer() throws IOException {
        ReadOptions options = ReadOptions.parse(List.of("ppg@finger=IR|green"), null);

        assertThat(Reading.of(options, table("red;Green", "1;2"))
                        .one()
                        .waveform(Channel.FINGER_PPG)
                        .samples())
                .containsOnly(2);
    }

    @ParameterizedTest
    @CsvSource({
        "ABP [kPa], 12",
        "ART (KPA), 12",
        "abp_kpa, 12",
        "ABP/kPa, 12",
        "ABP in kPa, 12",
        "pressure@arterial-line [Pa], 12000",
        "ABP [hPa], 120",
        "ABP [cmH₂O], 122.366"
    })
    void aStatedUnitIsConverted(String header, String value) throws IOException {
        assertThat(Reading.only(table(header, value))
                        .waveform(Channel.ARTERIAL_LINE)
                        .samples()[0])
                .isCloseTo(90.007f, within(0.001f));
    }

    @Test
    void anUnstatedOneIsAnOptionAndNoGuess() throws IOException {
        Path file = table("ABP", "12");

        assertThat(PressureUnits.doubts(Reading.only(file)))
                .singleElement()
                .asString()
                .contains("--unit pressure@arterial-line=kPa");
        assertThat(Reading.of(
                                ReadOptions.parse(
                                        List.of(), List.of("pressure@arterial-line=kPa"), null, TextOptions.NONE),
                                file)
                        .one()
                        .waveforms()
                        .get(0)
                        .samples()[0])
                .isCloseTo(90.007f, within(0.001f));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ABP [V]", "ABP_mV", "ART (a.u.)", "ABP/V"})
    void voltsNeverPassForMmHgEvenAfterConversion(String header) throws IOException {
        Reading reading = Reading.of(table(header, "90"));
        StringWriter written = new StringWriter();
        WaveTableWriter.writeAll(reading.recordings(), written);

        assertThat(reading.notices()).contains("--cuff");
        assertThat(Reading.only(Files.writeString(folder.resolve("again.csv"), written.toString()))
                        .pulses())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"25, 1, 0, 60", "125, 0.001, 5, 3", "500, 1000, 2000000, 30"})
    void anUpsideDownPpgIsTurnedAtAnyGainOffsetAndRate(double rateHz, double gain, double offset, double seconds) {
        Waveform upright = new Waveform(
                        Channel.FINGER_PPG,
                        rateHz,
                        MadeUpSubject.cohort(1).get(0).ppg(rateHz, seconds))
                .map(value -> gain * value + offset);
        Waveform inverted = upright.map(value -> 2 * offset - value);
        List<String> notices = new ArrayList<>();
        BiFunction<Polarity, Waveform, Double> likeness = (polarity, given) -> Samples.correlation(
                polarity.apply(Recording.of("r", given), notices::add)
                        .waveforms()
                        .get(0)
                        .samples(),
                0,
                upright.samples(),
                0,
                upright.length());

        assertThat(likeness.apply(Polarity.AUTO, upright)).isGreaterThan(0.999);
        assertThat(likeness.apply(Polarity.INVERTED, upright)).isLessThan(-0.999);
        assertThat(likeness.apply(Polarity.UPRIGHT, inverted)).isLessThan(-0.999);
        assertThat(notices).isEmpty();
        assertThat(likeness.apply(Polarity.AUTO, inverted)).isGreaterThan(0.999);
        assertThat(likeness.apply(Polarity.AS_STORED, inverted)).isLessThan(-0.999);
        assertThat(notices).hasSize(2).allMatch(notice -> notice.contains("upside down"));
    }

    @Test
    void realPpgsAreKnownWhenTurnedAndAreNoCopiesOfEachOther() {
        List<Recording> icu = Reading.of(ReadOptions.NONE.with(Polarity.UPRIGHT), PublicData.resolve("icu"))
                .recordings();
        List<Waveform> ppgs = icu.stream()
                .map(recording -> recording.waveform(Channel.FINGER_PPG))
                .toList();
        List<Waveform> usable = ppgs.stream()
                .filter(ppg -> Screening.of(List.of(ppg)).usable().size() >= 3)
                .toList();
        long known = usable.stream()
                .filter(ppg -> Orientation.isUpsideDown(ppg.map(value -> -value), Kind.CONTINUOUS))
                .count();
        System.out.println("Known when turned: " + known + " of " + usable.size());

        assertThat(ppgs).noneMatch(ppg -> Orientation.isUpsideDown(ppg, Kind.CONTINUOUS));
        assertThat(known).isGreaterThan(usable.size() * 9L / 10);
        assertThat(icu).flatMap(new Copies()::add).isEmpty();
    }
}

package io.dicrotic.signal.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.testing.MadeUpSubject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BeatsTest {
    private static Waveform pressure(MadeUpSubject subject, double rateHz, double seconds) {
        return new Waveform(Channel.ARTERIAL_LINE, rateHz, subject.pressure(rateHz, seconds));
    }

    @ParameterizedTest
    @CsvSource({"40, 125", "72, 50", "72, 1000", "135, 250"})
    void findsTheRateAndLevelsThatAWaveWasMadeWith(double heartRate, double rateHz) {
        Waveform window = pressure(new MadeUpSubject("a", heartRate, 131, 67, 0), rateHz, 10);
        assertThat(BeatDetector.heartRate(BeatDetector.detect(window), rateHz))
                .isCloseTo(heartRate, within(0.04 * heartRate));
        assertThat(Levels.of(window).systolic()).isCloseTo(131, within(0.5));
        assertThat(Levels.of(window).diastolic()).isCloseTo(67, within(1.0));
    }

    @Test
    void aTallDicroticWaveIsNoBeat() {
        float[] samples = new float[1250];
        for (int i = 0; i < samples.length; i++) {
            double time = i / 125.0 % 1.248;
            samples[i] = (float) (60
                    + 60 * Math.exp(-Math.pow((time - 0.56) / 0.08, 2))
                    + 28 * Math.exp(-Math.pow((time - 1.01) / 0.09, 2)));
        }
        assertThat(BeatDetector.detect(new Waveform(Channel.ARTERIAL_LINE, 125, samples)))
                .extracting(Beat::peak)
                .containsExactly(70, 226, 382, 538, 694, 850, 1006, 1162);
    }

    @Test
    void aPulselessWindowStillHasLevels() {
        float[] constant = new float[1250];
        Arrays.fill(constant, 90);
        assertThat(Levels.of(new Waveform(Channel.ARTERIAL_LINE, 125, constant)))
                .isEqualTo(new Levels(90, 90, 90));
    }

    @ParameterizedTest
    @ValueSource(ints = {-120, -20, 0, 33, 119, 150})
    void findsADelayEvenOfMoreThanABeat(int samples) {
        float[] wave = new MadeUpSubject("a", 80, 120, 70, 0).pressure(125, 44);
        Waveform reference = new Waveform(Channel.ARTERIAL_LINE, 125, Arrays.copyOfRange(wave, 200, 5200));
        Delay delay = Delay.between(
                reference,
                reference.with(Arrays.copyOfRange(wave, 200 - samples, 5200 - samples)),
                List.of(new Span(0, 10), new Span(30, 40)));
        assertThat(delay.samples()).isEqualTo(samples);
        assertThat(delay.correlation()).isCloseTo(1, within(1e-6));
    }

    @Test
    void stretchingGivesEachWindowItsLevelsWithoutAStep() {
        Waveform wave = pressure(new MadeUpSubject("a", 70, 2, 1, 0), 125, 60);
        List<Span> windows = IntStream.range(0, 6)
                .mapToObj(i -> new Span(10 * i, 10 * i + 10))
                .toList();
        Waveform stretched = wave.with(LevelCurve.stretch(
                wave, windows, span -> span.startSeconds() < 30 ? new Levels(110, 70, 0) : new Levels(160, 120, 0)));
        assertThat(Levels.of(stretched.slice(windows.get(0))).systolic()).isCloseTo(110, within(0.1));
        assertThat(Levels.of(stretched.slice(windows.get(5))).diastolic()).isCloseTo(120, within(0.1));
        assertThat(stretched.samples()[3750] - stretched.samples()[3749])
                .isCloseTo(40 * (wave.samples()[3750] - wave.samples()[3749]), within(0.1f));
    }
}

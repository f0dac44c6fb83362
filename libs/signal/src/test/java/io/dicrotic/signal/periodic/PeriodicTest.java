package io.dicrotic.signal.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Waveform;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodicTest {
    private static final float[] BEAT = {70, 74, 90, 112, 120, 115, 104, 98, 99, 93, 86, 81, 76, 72};

    private static Waveform wave(double rateHz, int length, DoubleUnaryOperator ofPhase) {
        float[] samples = new float[length];
        for (int i = 0; i < length; i++) {
            samples[i] = (float) ofPhase.applyAsDouble(2 * Math.PI * i / length);
        }
        return new Waveform(Channel.ARTERIAL_LINE, rateHz, samples);
    }

    @Test
    void modesAreNumpysTransformOverTheLength() {
        assertThat(Modes.of(BEAT, 3))
                .containsExactly(
                        new double[] {92.142857143, -7.745326378, -4.079390482, -6.753816702, 0.817612069},
                        within(1e-8));
    }

    @Test
    void aSeriesIsRebuiltAtAnyLengthWithoutTheModesThatDoNotFit() {
        DoubleUnaryOperator low = phase -> 90 + 20 * Math.sin(phase - 1) + 4 * Math.cos(3 * phase);
        double[] modes = Modes.of(
                wave(500, 401, phase -> low.applyAsDouble(phase) + Math.sin(9 * phase))
                        .samples(),
                20);
        assertThat(Modes.rebuild(modes, 12)).containsExactly(wave(500, 12, low).samples(), within(1e-4f));
    }

    /** From scipy.signal.savgol_filter(BEAT, 7, 3, deriv=order, delta=1/150, mode="wrap"), at samples 0, 3 and 13. */
    @ParameterizedTest
    @CsvSource({
        "0, 70.380952, 107.761905, 71.095238",
        "1, 221.428571, 2225.595238, -538.690476",
        "2, 132321.4286, -111428.5714, 82500",
        "3, 8437500, -20812500, 9562500"
    })
    void derivativesAreScipys(int order, float first, float fourth, float last) {
        float[] found = SavitzkyGolay.derivative(new Waveform(Channel.ARTERIAL_LINE, 150, BEAT), order);
        assertThat(new float[] {found[0] / first, found[3] / fourth, found[13] / last})
                .containsExactly(new float[] {1, 1, 1}, within(1e-6f));
    }

    @Test
    void aBeatCanStartBetweenItsSamples() {
        assertThat(Periodic.startingAt(wave(100, 80, Math::sin), -0.1234).samples())
                .containsExactly(
                        wave(100, 80, phase -> Math.sin(phase - 2 * Math.PI * 0.1234 / 0.8))
                                .samples(),
                        within(1e-3f));
    }

    @Test
    void aRoundedLengthMovesNoSampleAndAnotherRateIsResampled() {
        Waveform beat = new Waveform(Channel.ARTERIAL_LINE, 20, BEAT);
        assertThat(Periodic.onClockOf(wave(20, 15, Math::sin), beat).samples())
                .startsWith(BEAT)
                .endsWith(72, 72);
        assertThat(Periodic.onClockOf(wave(500, 400, Math::cos), wave(125, 100, Math::sin))
                        .samples())
                .containsExactly(wave(500, 400, Math::sin).samples(), within(1e-3f));
    }

    @Test
    void theOnsetIsWhereATenthOfTheRiseIsPassed() {
        // 1 - cos reaches a tenth of its height at acos(0.8).
        assertThat(Upstroke.onsetSeconds(wave(500, 500, phase -> 1 - Math.cos(phase))))
                .isCloseTo(Math.acos(0.8) / (2 * Math.PI), within(1e-4));
    }
}

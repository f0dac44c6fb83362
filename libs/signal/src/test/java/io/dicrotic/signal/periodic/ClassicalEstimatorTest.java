package io.dicrotic.signal.periodic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassicalEstimatorTest {
    private static final double PERIOD = 0.8;
    private static final double EJECTION = 0.3;
    private static final double PEAK_FLOW = 400;

    /** A half sine of flow. */
    private static double flow(double seconds) {
        double phase = seconds % PERIOD;
        return phase < EJECTION ? PEAK_FLOW * Math.sin(Math.PI * phase / EJECTION) : 0;
    }

    /** The periodic solution of a three-element Windkessel in closed form, cut {@code start} seconds into ejection. */
    private static Recording windkessel(double impedance, double resistance, double compliance, double start) {
        double rate = 1 / (resistance * compliance);
        double omega = Math.PI / EJECTION;
        DoubleUnaryOperator filled = t -> PEAK_FLOW
                / compliance
                / (rate * rate + omega * omega)
                * (rate * Math.sin(omega * t) - omega * Math.cos(omega * t) + omega * Math.exp(-rate * t));
        double diastolic =
                filled.applyAsDouble(EJECTION) * Math.exp(-rate * (PERIOD - EJECTION)) / (1 - Math.exp(-rate * PERIOD));
        float[] pressure = new float[800];
        float[] inflow = new float[800];
        for (int i = 0; i < 800; i++) {
            double t = (start + i / 1000.0) % PERIOD;
            inflow[i] = (float) flow(t);
            pressure[i] = (float) (impedance * inflow[i]
                    + diastolic * Math.exp(-rate * t)
                    + filled.applyAsDouble(Math.min(t, EJECTION)) * Math.exp(-rate * Math.max(0, t - EJECTION)));
        }
        return Recording.of(
                "w",
                new Waveform(ClassicalEstimator.PRESSURE, 1000, pressure),
                new Waveform(ClassicalEstimator.FLOW, 1000, inflow));
    }

    @ParameterizedTest
    @CsvSource({"0.6, 0", "1.2, 0.1", "2.5, 0.75"})
    void bothComplianceMethodsRecoverATwoElementWindkesselWhereverItIsCut(double compliance, double start) {
        Recording beat = windkessel(0, 1.1, compliance, start);
        assertThat(ClassicalEstimator.DECAY_TIME.estimate(beat).orElseThrow())
                .isCloseTo(compliance, withinPercentage(0.1));
        assertThat(ClassicalEstimator.PULSE_PRESSURE.estimate(beat).orElseThrow())
                .isCloseTo(compliance, withinPercentage(0.1));
    }

    @Test
    void theDecayTimeIsDividedByTheWholeResistance() {
        assertThat(ClassicalEstimator.DECAY_TIME
                        .estimate(windkessel(0.1, 1, 1.5, 0))
                        .orElseThrow())
                .isCloseTo(1.5 / 1.1, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource({"0.04, 0", "0.09, 0.5"})
    void bothImpedanceMethodsRecoverItWhereTheReservoirHardlyFills(double impedance, double start) {
        Recording beat = windkessel(impedance, 1, 500, start);
        assertThat(ClassicalEstimator.DERIVATIVE_PEAKS.estimate(beat).orElseThrow())
                .isCloseTo(impedance, withinPercentage(0.5));
        assertThat(ClassicalEstimator.PEAK_FLOW.estimate(beat).orElseThrow())
                .isCloseTo(impedance, withinPercentage(0.5));
    }

    @Test
    void withAUsualComplianceThePeakFlowMethodAlsoCountsWhatWasStored() {
        Recording beat = windkessel(0.06, 1, 1.5, 0);
        // By the peak, 38.2 mL have come in, and about 0.15 s of the mean flow of 95.5 mL/s has left.
        assertThat(ClassicalEstimator.PEAK_FLOW.estimate(beat).orElseThrow())
                .isCloseTo(0.06 + (38.2 - 13) / 1.5 / PEAK_FLOW, withinPercentage(2));
        assertThat(ClassicalEstimator.DERIVATIVE_PEAKS.estimate(beat).orElseThrow())
                .isCloseTo(0.06, withinPercentage(30));
    }

    @Test
    void aFlowThatNeverChangesGivesNoFigure() {
        float[] steady = new float[800];
        Arrays.fill(steady, 90);
        Recording beat = windkessel(0.06, 1, 1.5, 0);
        Recording odd = beat.with(
                List.of(beat.waveforms().get(0), beat.waveforms().get(1).with(steady)));
        assertThat(ClassicalEstimator.DECAY_TIME.estimate(odd)).isEmpty();
        assertThat(ClassicalEstimator.PULSE_PRESSURE.estimate(odd)).isEmpty();
    }
}

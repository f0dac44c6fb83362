package io.dicrotic.signal.periodic;

import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Samples;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.filters.Gaps;
import io.dicrotic.signal.quality.Flaw;
import java.util.Arrays;
import java.util.Optional;

/** Judges one channel of one beat. docs/quality.md lists the limits. */
final class BeatCheck {
    private static final double SHORTEST_SECONDS = 0.3;
    private static final int MODES_OF_A_PULSE = 11;
    private static final double LEAST_IN_THOSE_MODES = 0.6;
    private static final double LEAST_IN_FIRST_HARMONIC = 0.05;
    private static final double WIDEST_JOINT = 0.35;
    private static final double LOWEST_MMHG = 20;
    private static final double HIGHEST_MMHG = 300;
    private static final double LEAST_PULSE_MMHG = 3;

    private BeatCheck() {}

    static Optional<Flaw> flawOf(Waveform beat) {
        if (Gaps.count(beat.samples()) > 0) {
            return Optional.of(Flaw.GAP);
        }
        BeatShape shape = BeatShape.of(beat);
        if (shape.height() == 0) {
            return Optional.of(Flaw.FLAT);
        }
        if (beat.durationSeconds() < SHORTEST_SECONDS || beat.durationSeconds() > SingleBeat.LONGEST_SECONDS) {
            return Optional.of(Flaw.HEART_RATE);
        }
        return beat.channel().quantity().isPulse() ? flawOfPulse(beat, shape) : Optional.empty();
    }

    private static Optional<Flaw> flawOfPulse(Waveform beat, BeatShape shape) {
        float[] samples = beat.samples();
        double[] modes = Modes.of(samples, MODES_OF_A_PULSE);
        double variance = Math.pow(Samples.deviation(samples), 2);
        if (2 * Arrays.stream(modes).skip(1).map(part -> part * part).sum() < LEAST_IN_THOSE_MODES * variance) {
            return Optional.of(Flaw.NOISY);
        }
        Quantity quantity = beat.channel().quantity();
        // A flow can swing to and fro within one beat, and jump within one sample.
        boolean oneRise = quantity != Quantity.FLOW && quantity != Quantity.VELOCITY;
        if (oneRise
                && (2 * Math.pow(Math.hypot(modes[1], modes[MODES_OF_A_PULSE]), 2) < LEAST_IN_FIRST_HARMONIC * variance
                        || Math.abs(samples[0] - samples[samples.length - 1]) > WIDEST_JOINT * shape.height())) {
            return Optional.of(Flaw.NOT_ONE_BEAT);
        }
        boolean outOfRange =
                shape.lowest() < LOWEST_MMHG || shape.highest() > HIGHEST_MMHG || shape.height() < LEAST_PULSE_MMHG;
        return quantity == Quantity.PRESSURE && outOfRange ? Optional.of(Flaw.PRESSURE_RANGE) : Optional.empty();
    }
}

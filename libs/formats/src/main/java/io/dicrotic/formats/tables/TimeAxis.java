package io.dicrotic.formats.tables;

import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** The even sampling that a column of rounded times stands for. */
record TimeAxis(double startSeconds, double rateHz) {
    /** Rounding moves a time by less than this share of a step; a dropped row moves it by a whole step. */
    private static final double MOST_JITTER = 0.45;

    private static final int MOST_RATE_DIGITS = 12;

    static TimeAxis of(String source, double[] seconds) {
        int last = seconds.length - 1;
        if (last < 1) {
            throw new InputException(source + " has only one row, so it has no sampling rate.");
        }
        double usualStep = Samples.median(
                IntStream.range(0, Math.min(last, 10_000)).mapToDouble(i -> seconds[i + 1] - seconds[i]));
        double meanStep = (seconds[last] - seconds[0]) / last;
        for (int i = 1; i <= last; i++) {
            double step = seconds[i] - seconds[i - 1];
            if (!(step > 0 && step < 1.75 * Math.max(usualStep, meanStep))) {
                throw uneven(source, seconds[i - 1], seconds[i]);
            }
        }
        double jitter = jitter(seconds, 1 / meanStep);
        if (jitter > MOST_JITTER * meanStep) {
            throw new InputException(
                    source
                            + " is not evenly sampled: its times drift from a steady rate. Resample it, or remove the time column and give --rate.");
        }
        // The roundest rate that fits the times as well as the measured one: 256, not 255.9993.
        for (int digits = 1; digits < MOST_RATE_DIGITS; digits++) {
            double round = BigDecimal.valueOf(1 / meanStep)
                    .round(new MathContext(digits))
                    .doubleValue();
            if (jitter(seconds, round) <= Math.min(2 * jitter + 1e-4 * meanStep, MOST_JITTER * meanStep)) {
                return new TimeAxis(seconds[0], round);
            }
        }
        return new TimeAxis(seconds[0], 1 / meanStep);
    }

    private static double jitter(double[] seconds, double rateHz) {
        double most = 0;
        for (int i = 1; i < seconds.length; i++) {
            most = Math.max(most, Math.abs(seconds[i] - seconds[0] - i / rateHz));
        }
        return most;
    }

    private static InputException uneven(String source, double from, double to) {
        return new InputException(source + " is not evenly sampled: its time goes from " + from + " to " + to
                + " s. Give each sample a row, in order, with empty cells where values are missing.");
    }
}

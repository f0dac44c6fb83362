package io.dicrotic.formats;

import io.dicrotic.signal.InputException;

/** How large one recording may be. It is held in memory whole. */
public final class Limits {
    /** A day of four channels at 250 Hz has 86 million. */
    public static final long MOST_SAMPLES = 200_000_000;

    private Limits() {}

    public static void requireSamples(String source, long samples) {
        if (samples > MOST_SAMPLES) {
            throw new InputException(
                    source + " holds more than 200 million samples in one recording. Split it into shorter ones.");
        }
    }
}

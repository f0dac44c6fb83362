package io.dicrotic.signal.quality;

import java.util.Locale;

/** Why a window cannot be used. Where several apply, the first in this order is given. */
public enum Flaw {
    GAP,
    FLAT,
    FLUSH,
    CLIPPED,
    NO_PULSE,
    NOISY,
    HEART_RATE,
    PRESSURE_RANGE,
    ARTEFACT,
    BEAT_MISMATCH;

    /** The name that tables and reports use, such as {@code no-pulse}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

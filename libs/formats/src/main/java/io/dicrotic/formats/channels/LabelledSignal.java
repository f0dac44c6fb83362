package io.dicrotic.formats.channels;

import io.dicrotic.signal.Series;

/** A signal as its file describes it, before its channel is known. The unit is empty if none is stated. */
public record LabelledSignal(String label, String unit, double rateHz, Series samples) {
    /** The unit of a signal whose file gives it no scale. */
    public static final String UNCALIBRATED = "uncalibrated units";

    public LabelledSignal(String label, String unit, double rateHz, float[] samples) {
        this(label, unit, rateHz, Series.of(samples));
    }
}

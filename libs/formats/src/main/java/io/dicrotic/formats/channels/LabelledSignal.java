package io.dicrotic.formats.channels;

/** A signal as its file describes it, before its channel is known. The unit is empty if none is stated. */
public record LabelledSignal(String label, String unit, double rateHz, float[] samples) {}

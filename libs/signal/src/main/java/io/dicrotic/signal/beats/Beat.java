package io.dicrotic.signal.beats;

/** One pulse, by the sample indices of its foot and its systolic peak. */
public record Beat(int foot, int peak) {}

package io.dicrotic.api.training;

/**
 * What a network in training made of one validation subject's window or beat, in its first target.
 *
 * @param unit empty where the network learns a scaled shape
 */
public record SampleEstimate(long step, String unit, double rateHz, float[] reference, float[] estimate) {}

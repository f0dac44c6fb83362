package io.dicrotic.api.datasets;

/** One channel's samples in its stored unit; null where one is missing or refused. */
public record Wave(String channel, double rateHz, float[] samples) {}

package io.dicrotic.api.training;

import java.time.Instant;

/** One value of a metric. To follow a run, ask for what comes {@code after} the last {@code sequence} seen. */
public record MetricPoint(long sequence, String name, long step, double value, Instant time) {}

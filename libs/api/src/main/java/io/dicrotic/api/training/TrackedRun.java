package io.dicrotic.api.training;

import java.util.List;

/** A run, or a part of one, with the last value of each of its metrics. */
public record TrackedRun(Run run, List<MetricPoint> latest) {}

package io.dicrotic.api.training;

import java.util.List;

/** A metric, thinned for a plot: for each bin of steps its last step, and the mean, lowest and highest of its values. */
public record MetricCurve(
        String name, List<Long> steps, List<Double> values, List<Double> lowest, List<Double> highest) {}

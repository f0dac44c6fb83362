package io.dicrotic.api.datasets;

import java.util.List;

/**
 * How one attribute is distributed among the subjects who have it.
 *
 * @param unit empty where none is known
 * @param counts the subjects in each of equal bins, from the lowest value to the highest
 */
public record AttributeSpread(
        String name,
        String unit,
        int subjects,
        double mean,
        double lowest,
        double median,
        double highest,
        List<Integer> counts) {}

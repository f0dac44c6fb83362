package io.dicrotic.simulation.subjects;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where a noise-free pressure beat begins to rise, in steps since the heart's ejection.
 *
 * @param lowest the last minimum before the rise, where a stored beat starts
 * @param tangent where the tangent at the steepest rise meets that minimum's level, which times a pulse wave velocity
 */
record Foot(double lowest, double tangent) {
    /** A reflection can make a second rise the steepest, so the first to come near it counts. */
    private static final double NEAR_STEEPEST = 0.6;

    static Foot of(double[] pressure) {
        IntToDoubleFunction at = i -> pressure[Math.floorMod(i, pressure.length)];
        IntToDoubleFunction slope = i -> (at.applyAsDouble(i + 1) - at.applyAsDouble(i - 1)) / 2;
        double steepest =
                IntStream.range(0, pressure.length).mapToDouble(slope).max().orElseThrow();
        int rise = IntStream.range(0, pressure.length)
                .filter(i -> slope.applyAsDouble(i) >= NEAR_STEEPEST * steepest
                        && slope.applyAsDouble(i) >= slope.applyAsDouble(i + 1))
                .findFirst()
                .orElse(0);
        int low = rise;
        while (at.applyAsDouble(low - 1) < at.applyAsDouble(low)) {
            low--;
        }
        double bend = at.applyAsDouble(low - 1) - 2 * at.applyAsDouble(low) + at.applyAsDouble(low + 1);
        return new Foot(
                bend > 0 ? low - slope.applyAsDouble(low) / bend : low,
                rise - (at.applyAsDouble(rise) - at.applyAsDouble(low)) / slope.applyAsDouble(rise));
    }
}

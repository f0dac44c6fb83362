package io.dicrotic.simulation.solver;

/**
 * What was computed at one place, in SI units, with a sample for each step from the heart's ejection on.
 *
 * @param bedVolume stored in the bed that the place's segment feeds; zeros if it feeds none
 */
public record Trace(double[] pressure, double[] area, double[] flow, double[] bedVolume) {
    Trace(int samples) {
        this(new double[samples], new double[samples], new double[samples], new double[samples]);
    }
}

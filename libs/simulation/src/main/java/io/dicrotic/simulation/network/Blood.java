package io.dicrotic.simulation.network;

/**
 * The fluid, in SI units.
 *
 * @param profileOrder of the velocity profile across a vessel: 2 for a parabola, and more for a flatter one
 */
public record Blood(double density, double viscosity, double profileOrder) {
    /** Times the mean velocity, the wall's drag on a unit of length. */
    public double friction() {
        return 2 * Math.PI * (profileOrder + 2) * viscosity;
    }
}

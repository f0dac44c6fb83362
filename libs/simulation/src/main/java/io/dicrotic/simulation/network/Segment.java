package io.dicrotic.simulation.network;

import org.jspecify.annotations.Nullable;

/**
 * A straight artery between two nodes, in metres. Its radius at the reference pressure tapers linearly.
 *
 * @param outlet the bed that its far end feeds, if it has one
 */
public record Segment(
        String name,
        String from,
        String to,
        double length,
        double inletRadius,
        double outletRadius,
        Wall wall,
        @Nullable Outlet outlet) {
    public double radiusAt(double fraction) {
        return inletRadius + fraction * (outletRadius - inletRadius);
    }
}

package io.dicrotic.simulation.network;

/** A point of a network: a segment by its index, and the fraction of the way along it. */
public record Place(int segment, double fraction) {
    public static final Place ROOT = new Place(0, 0);
}

package io.dicrotic.methods;

/** Where a method tells how its training goes. */
public interface Progress {
    void advance(long step, long totalSteps);

    void metric(String name, long step, double value);

    void log(String message);

    default Checkpoints checkpoints() {
        return Checkpoints.NONE;
    }
}

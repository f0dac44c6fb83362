package io.dicrotic.simulation.solver;

/** The flow did not settle into a periodic beat, or left what the model can describe. */
public final class NotConverged extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotConverged(String reason) {
        super(reason);
    }
}

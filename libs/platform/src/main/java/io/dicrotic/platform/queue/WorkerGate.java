package io.dicrotic.platform.queue;

import io.dicrotic.platform.errors.ProblemException;
import org.jspecify.annotations.Nullable;

/** A service's routes for its workers, which a lease's token opens and nothing else does. */
public interface WorkerGate {
    String route();

    JobQueue queue();

    default Lease require(@Nullable String token) {
        return queue().find(String.valueOf(token)).orElseThrow(WorkerGate::lost);
    }

    static void requireHeld(boolean held) {
        if (!held) {
            throw lost();
        }
    }

    static ProblemException lost() {
        return new ProblemException(410, "This worker holds no lease: its job has ended, or was given to another.");
    }
}

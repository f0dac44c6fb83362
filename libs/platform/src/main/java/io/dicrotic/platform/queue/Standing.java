package io.dicrotic.platform.queue;

import io.dicrotic.api.workers.WorkerProtocol;
import java.util.Set;

/** How a worker is doing. {@code cause} is a sentence for the user. */
public record Standing(Kind kind, String cause) {
    public static final Standing RUNNING = new Standing(Kind.RUNNING, "");

    /** SIGINT, SIGKILL and SIGTERM. */
    private static final Set<Integer> KILLED = Set.of(130, 137, 143);

    /** A lost worker's job is tried again, and a failed one's is not. */
    public enum Kind {
        WAITING,
        RUNNING,
        LOST,
        FAILED
    }

    /** {@code output} is the last that it printed. */
    public static Standing ofExit(int code, String output) {
        if (code == WorkerProtocol.CUT_OFF) {
            return new Standing(Kind.LOST, "The worker lost touch with its service.");
        }
        return KILLED.contains(code)
                ? new Standing(Kind.LOST, "The worker was killed (exit code " + code + ").")
                : new Standing(
                        Kind.FAILED, "The worker ended with exit code " + code + ": " + output.replace("\0", ""));
    }
}

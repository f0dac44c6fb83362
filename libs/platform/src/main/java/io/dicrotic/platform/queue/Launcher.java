package io.dicrotic.platform.queue;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;

/** Starts a worker for a job, apart from the service's own process. */
public interface Launcher {
    Worker launch(Map<String, String> environment) throws IOException;

    /** A started worker. */
    interface Worker {
        /** Empty while it runs. */
        Optional<Exit> exit();

        /** Ends it, if it still runs, and frees what it held. */
        void close();
    }

    /** How a worker ended, with the last of what it printed. */
    record Exit(int code, String output) {
        /** Ended from outside, by SIGINT, SIGKILL or SIGTERM, rather than by a fault of its own. */
        public boolean wasKilled() {
            return code == 130 || code == 137 || code == 143;
        }
    }
}

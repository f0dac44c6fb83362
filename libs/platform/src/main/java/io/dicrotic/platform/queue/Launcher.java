package io.dicrotic.platform.queue;

import io.dicrotic.signal.Hashes;
import java.io.IOException;
import java.util.Map;

/** Starts workers apart from the service's own process, and says how they are doing. One thread calls it. */
public interface Launcher {
    /** Throws {@link IOException} if this job can never be started, and anything else if it is worth trying later. */
    void launch(Lease lease, Map<String, String> environment) throws IOException;

    /** Every worker that has not been removed, by its {@link #nameOf name}. */
    Map<String, Standing> survey();

    /** Ends a worker, if it still runs, and frees what it held. */
    void remove(String name);

    /** How many workers may have a GPU at once. */
    int gpus();

    /** As of the last survey and the launches since. */
    boolean hasFreeGpu();

    /** Whether workers go on while their service is down, and every replica sees them all. */
    boolean isShared();

    /** It tells one attempt from another, and does not give the token away. */
    static String nameOf(Lease lease) {
        return lease.jobId() + "-" + Hashes.sha256(lease.token()).substring(0, 10);
    }
}

package io.dicrotic.api.workers;

import io.dicrotic.api.training.Provenance;
import java.util.List;

/** What a worker is to train, and on which recordings. It names no test subject. */
public record Assignment(Provenance provenance, String datasetKind, List<Item> training, List<Item> validation) {
    /** The route under which a worker reaches its own run, and nothing else. */
    public static final String ROUTE = "/internal/v1/worker";

    /** The header that carries the token of the worker's lease. */
    public static final String LEASE_HEADER = "Dicrotic-Lease";

    public static final String URL_VARIABLE = "DICROTIC_WORKER_URL";
    public static final String LEASE_VARIABLE = "DICROTIC_WORKER_LEASE";

    /** Set for a child process: its standard input ends when its parent does, and then so should it. */
    public static final String CHILD_VARIABLE = "DICROTIC_WORKER_CHILD";

    /** A recording and its subject. */
    public record Item(String recording, String subject) {}
}

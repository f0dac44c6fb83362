package io.dicrotic.api.workers;

/** How a service starts a worker, and how that finds its way back. */
public final class WorkerProtocol {
    /** Under it a run's worker reaches its own run, and nothing else. */
    public static final String RUN_ROUTE = "/internal/v1/worker";
    /** Likewise for a shard of a simulation. */
    public static final String SHARD_ROUTE = "/internal/v1/shard";
    /** Carries the token of the worker's lease. */
    public static final String LEASE_HEADER = "Dicrotic-Lease";
    /** The service's address, with one of the two routes. */
    public static final String URL_VARIABLE = "DICROTIC_JOB_URL";

    public static final String LEASE_VARIABLE = "DICROTIC_JOB_LEASE";
    /** The name of a {@link Device}. */
    public static final String DEVICE_VARIABLE = "DICROTIC_JOB_DEVICE";
    /** For a shard, unless it is to use every core. */
    public static final String THREADS_VARIABLE = "DICROTIC_JOB_THREADS";
    /** Set for a child process: its standard input ends when its parent does, and then so should it. */
    public static final String CHILD_VARIABLE = "DICROTIC_JOB_CHILD";
    /** The exit code of a worker that has lost touch with its service, whose job may well be tried again. */
    public static final int CUT_OFF = 75;

    private WorkerProtocol() {}
}

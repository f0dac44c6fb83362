package io.dicrotic.platform.queue;

import io.dicrotic.api.workers.Device;

/**
 * The right to work on a job, until it expires or the job is taken away.
 *
 * @param attempt 1 at first, and one more each time the job was lost without being handed back
 */
public record Lease(long jobId, String token, int attempt, Device device) {}

package io.dicrotic.api.events;

import org.jspecify.annotations.Nullable;

/** A version can be served, and is to be evaluated: calibration-free, unless a protocol is named. An imported one has no data here to be evaluated on. */
public record VersionRegistered(
        String model,
        int version,
        long runId,
        String dataset,
        @Nullable String protocol,
        @Nullable Boolean imported) {}

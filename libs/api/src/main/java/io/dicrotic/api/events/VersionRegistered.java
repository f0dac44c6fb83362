package io.dicrotic.api.events;

import org.jspecify.annotations.Nullable;

/** A version can be served, and is to be evaluated: calibration-free, unless a protocol is named. */
public record VersionRegistered(
        String model,
        int version,
        long runId,
        String dataset,
        @Nullable String protocol) {}

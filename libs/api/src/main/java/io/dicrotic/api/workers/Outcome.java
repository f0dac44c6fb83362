package io.dicrotic.api.workers;

import io.dicrotic.api.models.Bundles;
import org.jspecify.annotations.Nullable;

/** How a worker ended: with its bundles, or with an error. */
public record Outcome(
        @Nullable Bundles bundles,
        @Nullable String device,
        @Nullable String error) {}

package io.dicrotic.api.events;

import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.training.Provenance;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A top-level run has succeeded, and its model is to be registered. */
public record RunSucceeded(
        long runId,
        String model,
        Provenance provenance,
        Bundles bundles,
        Map<Integer, Bundles> folds,
        @Nullable Map<String, String> points,
        @Nullable Map<String, Bundles> personal) {}

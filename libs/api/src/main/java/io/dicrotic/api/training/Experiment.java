package io.dicrotic.api.training;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A named group of runs. In a request only the name is needed. */
public record Experiment(
        @Nullable Long id,
        String name,
        @Nullable String description,
        @Nullable Instant createdAt) {}

package io.dicrotic.api.training;

import io.dicrotic.api.State;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One training job. Each fold, and each point of a study, is a child run. The parent trains when they have succeeded.
 *
 * @param progress from 0 to 1; a parent's includes its children
 * @param point of a study, such as {@code modes=5}
 * @param device the one that it trained on, once it has
 */
public record Run(
        long id,
        State state,
        String model,
        String experiment,
        int priority,
        double progress,
        long step,
        long totalSteps,
        @Nullable Long parentId,
        @Nullable Integer fold,
        @Nullable String point,
        List<Child> children,
        @Nullable String device,
        @Nullable String error,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        Provenance provenance) {
    /** A run that is part of this one. */
    public record Child(
            long id, @Nullable Integer fold, @Nullable String point) {}
}

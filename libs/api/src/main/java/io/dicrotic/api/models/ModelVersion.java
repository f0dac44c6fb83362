package io.dicrotic.api.models;

import io.dicrotic.api.training.Provenance;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * What a run produced.
 *
 * @param folds under cross-validation, what each fold trained, by its number
 * @param points the bundle of each point of its studies, such as {@code modes=5}
 * @param personal in a per-subject study, what was trained for each subject
 */
public record ModelVersion(
        String name,
        int version,
        List<String> aliases,
        long runId,
        Instant createdAt,
        Provenance provenance,
        Bundles bundles,
        Map<Integer, Bundles> folds,
        Map<String, String> points,
        Map<String, Bundles> personal) {}

package io.dicrotic.api.models;

import io.dicrotic.api.training.Provenance;
import java.time.Instant;
import java.util.List;

/**
 * What a run produced.
 *
 * @param folds under cross-validation, what each fold trained, from fold 1 on
 */
public record ModelVersion(
        String name,
        int version,
        List<String> aliases,
        long runId,
        Instant createdAt,
        Provenance provenance,
        Bundles bundles,
        List<Bundles> folds) {}

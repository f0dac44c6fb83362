package io.dicrotic.training.runs;

import io.dicrotic.api.Json;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.signal.Hashes;

/** A checked request, with every default filled in and the subjects split. */
public record RunPlan(String model, String experiment, int priority, Provenance provenance, SubjectSplit split) {
    static Provenance.SplitSummary summarise(SubjectSplit split) {
        return new Provenance.SplitSummary(
                Hashes.sha256(Json.write(split)),
                split.train().size(),
                split.validation().size(),
                split.test().size(),
                split.folds().size());
    }
}

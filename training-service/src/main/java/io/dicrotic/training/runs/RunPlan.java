package io.dicrotic.training.runs;

import io.dicrotic.api.Json;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.training.StudyPoint;
import io.dicrotic.signal.Hashes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A checked request, with every default filled in, the subjects split and its studies laid out. */
public record RunPlan(
        String model, String experiment, int priority, Provenance provenance, SubjectSplit split, List<Point> points) {
    /** A child run of a study, with what sets it apart from its parent. */
    public record Point(StudyPoint point, Map<String, String> settings, SubjectSplit split) {}

    static Provenance.SplitSummary summarise(SubjectSplit split, @Nullable String testWhere) {
        return new Provenance.SplitSummary(
                Hashes.sha256(Json.write(split)),
                split.train().size(),
                split.validation().size(),
                split.test().size(),
                split.folds().size(),
                testWhere);
    }

    /** The plan of one of its child runs. */
    RunPlan child(Map<String, String> settings, SubjectSplit part) {
        return new RunPlan(
                model,
                experiment,
                priority,
                provenance.ofChild(settings, summarise(part, provenance.split().testWhere())),
                part,
                List.of());
    }
}

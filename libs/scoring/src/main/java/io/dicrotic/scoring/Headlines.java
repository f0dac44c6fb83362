package io.dicrotic.scoring;

import io.dicrotic.api.reports.AttributeScores;
import io.dicrotic.api.reports.BeatScores;
import io.dicrotic.api.reports.Comparison;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.Results;
import io.dicrotic.signal.Channel;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A report's main figures, for lists. */
public final class Headlines {
    private Headlines() {}

    public static Report.Headline of(Results results) {
        int subjects = results.coverage().scoredSubjects();
        if (!results.attributes().isEmpty()) {
            AttributeScores first = results.attributes().get(0);
            AttributeScores.Fit fit = first.estimators().get(0).fit();
            return new Report.Headline(
                    results.verdict(), subjects, null, null, null, fit.r(), fit.rmse(), first.unit());
        }
        if (results.targets().isEmpty()) {
            Comparison.Estimator model =
                    results.comparisons().get(0).estimators().get(0);
            Function<String, Optional<Comparison.Measure>> measure =
                    name -> Optional.ofNullable(model.measures().get(name));
            return new Report.Headline(
                    results.verdict(),
                    subjects,
                    measure.apply("sbp").map(Comparison.Measure::mae).orElse(null),
                    measure.apply("dbp").map(Comparison.Measure::mae).orElse(null),
                    model.shapeR(),
                    null,
                    measure.apply("wave").map(Comparison.Measure::rmse).orElse(null),
                    Channel.parse(results.target()).quantity().unit());
        }
        BeatScores first = results.targets().get(0);
        BeatScores.BeatEstimator model = first.estimators().get(0);
        return new Report.Headline(
                results.verdict(),
                subjects,
                mae(model, "sbp"),
                mae(model, "dbp"),
                model.wave().shapeR(),
                null,
                model.wave().rmse(),
                first.unit());
    }

    private static @Nullable Double mae(BeatScores.BeatEstimator estimator, String name) {
        BeatScores.Feature feature = estimator.features().get(name);
        return feature == null ? null : feature.mae();
    }
}

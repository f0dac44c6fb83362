package io.dicrotic.reporting;

import io.dicrotic.api.reports.BeatScores;
import io.dicrotic.api.training.StudyPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One target's part of a one-beat report, as tables. */
final class BeatTables {
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("nrmse", "nRMSE of the wave"),
            Map.entry("firstDerivativeNrmse", "nRMSE of the 1st derivative"),
            Map.entry("secondDerivativeNrmse", "nRMSE of the 2nd derivative"),
            Map.entry("sbp", "SBP"),
            Map.entry("dbp", "DBP"),
            Map.entry("mean", "Mean"),
            Map.entry("pulse", "Pulse pressure"),
            Map.entry("formFactor", "Form factor"),
            Map.entry("augmentationIndex", "Augmentation index, %"),
            Map.entry("highest", "Highest"),
            Map.entry("lowest", "Lowest"),
            Map.entry("amplitude", "Amplitude"));

    private BeatTables() {}

    static List<Table> of(BeatScores scores) {
        List<Table> parts = new ArrayList<>();
        parts.add(new Table(
                waveHeader(scores.target(), scores),
                scores.estimators().stream()
                        .map(estimator -> waveRow(estimator.title(), estimator.wave(), scores))
                        .toList()));
        parts.add(features(scores));
        if (!scores.differences().isEmpty()) {
            parts.add(new Table(
                            Text.row("Against the transfer function", "Levene p", "Kruskal-Wallis p"),
                            scores.differences().stream()
                                    .map(row -> Text.row(
                                            nameOf(row.measure(), scores),
                                            adjustedP(row.levene()),
                                            adjustedP(row.kruskalWallis())))
                                    .toList())
                    .under("Each p is adjusted for " + scores.differences().size() + " measures (Bonferroni)."));
        }
        scores.studies()
                .forEach(study -> parts.add(new Table(
                        waveHeader(study.name().equals(StudyPoint.MODES) ? "Modes" : "Training subjects", scores),
                        study.points().stream()
                                .map(point -> waveRow(point.value(), point.wave(), scores))
                                .toList())));
        return parts;
    }

    private static List<String> waveHeader(String first, BeatScores scores) {
        return Text.row(first, "RMSE" + unit(scores), "nRMSE, %", "of 1st derivative", "of 2nd");
    }

    private static List<String> waveRow(Object name, BeatScores.WaveError wave, BeatScores scores) {
        return Text.row(
                name,
                Text.number(wave.rmse(), decimals("", scores) + 1),
                Text.number(wave.nrmse(), 2),
                Text.number(wave.firstDerivativeNrmse(), 2),
                Text.number(wave.secondDerivativeNrmse(), 2));
    }

    private static Table features(BeatScores scores) {
        Map<String, BeatScores.Feature> baseline = scores.estimators().stream()
                .filter(estimator -> estimator.id().equals("transfer-function"))
                .findFirst()
                .map(BeatScores.BeatEstimator::features)
                .orElse(Map.of());
        List<List<String>> rows = new ArrayList<>();
        scores.estimators().get(0).features().forEach((name, feature) -> {
            int decimals = decimals(name, scores);
            rows.add(Text.row(
                    nameOf(name, scores),
                    Text.number(feature.meanError(), decimals),
                    Text.number(feature.lowerLimit(), decimals) + " to " + Text.number(feature.upperLimit(), decimals),
                    Text.number(feature.r(), 3),
                    Text.number(feature.rmse(), decimals),
                    Text.number(
                            Optional.ofNullable(baseline.get(name))
                                    .map(BeatScores.Feature::rmse)
                                    .orElse(null),
                            decimals)));
        });
        return new Table(
                Text.row(
                        "Model" + unit(scores),
                        "Mean error",
                        "Limits of agreement",
                        "r",
                        "RMSE",
                        "Transfer function's"),
                rows);
    }

    private static String nameOf(String measure, BeatScores scores) {
        return NAMES.getOrDefault(measure, measure) + (scores.byConstruction().contains(measure) ? " *" : "");
    }

    private static String unit(BeatScores scores) {
        return scores.unit().isEmpty() ? "" : ", " + scores.unit();
    }

    /** Areas, velocities and form factors are numbers near 1. */
    private static int decimals(String feature, BeatScores scores) {
        return feature.equals("formFactor") || !List.of("mmHg", "mL/s").contains(scores.unit()) ? 3 : 2;
    }

    private static String adjustedP(BeatScores.@Nullable TestResult test) {
        return test == null ? "-" : Text.p(test.adjustedP());
    }
}

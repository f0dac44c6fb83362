package io.dicrotic.cli.console;

import io.dicrotic.api.reports.Comparison;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.Results;
import java.util.Map;

/** A report's summary for the terminal. */
public final class ReportText {
    private static final Map<String, String> MEASURES =
            Map.of("sbp", "SBP", "dbp", "DBP", "mean", "Mean", "wave", "Wave");

    private ReportText() {}

    public static String of(Report report, String url) {
        String name = report.model() + ":" + report.version();
        Results results = report.results();
        if (results == null) {
            return name + " is registered, but has no report. " + report.error() + "\n";
        }
        Results.Coverage coverage = results.coverage();
        StringBuilder text = new StringBuilder(name + " on " + report.dataset() + ", " + report.protocol()
                + (results.folds() > 0 ? ", " + results.folds() + " folds pooled" : "")
                + (results.simulated() ? ", simulated data" : "") + "\n");
        text.append("Scored ")
                .append(coverage.scoredWindows())
                .append(" of ")
                .append(coverage.windows())
                .append(" windows, from ")
                .append(coverage.scoredSubjects())
                .append(" of ")
                .append(coverage.testSubjects())
                .append(" test subjects.\n")
                .append("Left out: ")
                .append(Text.counts(coverage.leftOut()))
                .append(
                        coverage.recordingsLackingChannels() > 0
                                ? "; and " + coverage.recordingsLackingChannels() + " recordings that lack a channel"
                                : "")
                .append(".\n\n");

        Comparison.Estimator model = results.comparisons().get(0).estimators().get(0);
        text.append(Text.table(
                Text.row("Model, mmHg", "MAE", "RMSE", "Mean error", "SD", "r", "Limits of agreement", "BHS"),
                model.measures().entrySet().stream()
                        .map(entry -> {
                            Comparison.Measure measure = entry.getValue();
                            return Text.row(
                                    MEASURES.getOrDefault(entry.getKey(), entry.getKey()),
                                    Text.number(measure.mae(), 1),
                                    Text.number(measure.rmse(), 1),
                                    Text.number(measure.meanError(), 1),
                                    Text.number(measure.errorSd(), 1),
                                    Text.number(measure.r(), 2),
                                    Text.number(measure.lowerLimit(), 1) + " to "
                                            + Text.number(measure.upperLimit(), 1),
                                    measure.bhsGrade());
                        })
                        .toList()));
        for (Comparison comparison : results.comparisons()) {
            text.append("\n")
                    .append(comparison.title())
                    .append(" (")
                    .append(comparison.windows())
                    .append(" windows, ")
                    .append(comparison.subjects())
                    .append(" subjects)\n")
                    .append(Text.table(
                            Text.row("", "SBP MAE", "DBP MAE", "Mean MAE", "Wave MAE", "Shape r"),
                            comparison.estimators().stream()
                                    .map(estimator -> Text.row(
                                            estimator.title(),
                                            mae(estimator, "sbp"),
                                            mae(estimator, "dbp"),
                                            mae(estimator, "mean"),
                                            mae(estimator, "wave"),
                                            Text.number(estimator.shapeR(), 3)))
                                    .toList()));
        }
        text.append("\n");
        results.notes().forEach(note -> text.append("- ").append(note).append("\n"));
        return text.append("\nPlots: ")
                .append(url)
                .append("/#/reports/")
                .append(report.id())
                .append("\n")
                .toString();
    }

    private static String mae(Comparison.Estimator estimator, String name) {
        Comparison.Measure measure = estimator.measures().get(name);
        return Text.number(measure == null ? null : measure.mae(), 1);
    }
}

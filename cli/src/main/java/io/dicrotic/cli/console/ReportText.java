package io.dicrotic.cli.console;

import io.dicrotic.api.reports.Comparison;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.Results;
import io.dicrotic.signal.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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
        String title = name + " on " + report.dataset() + ", " + report.protocol()
                + (results.folds() > 0 ? ", " + results.folds() + " folds pooled" : "")
                + (results.testWhere() == null ? "" : ", tested where " + results.testWhere())
                + (results.simulated() ? ", simulated data" : "");
        Kind kind = Kind.parse(results.kind());
        List<String> parts =
                new ArrayList<>(List.of(title + "\n" + coverage(results.coverage(), Text.unitOf(kind) + "s")));
        if (kind == Kind.CONTINUOUS) {
            parts.add(agreement(results.comparisons().get(0).estimators().get(0)));
        }
        results.targets().forEach(target -> parts.addAll(BeatText.of(target)));
        results.attributes().forEach(target -> parts.addAll(AttributeText.of(target)));
        results.elasticity().forEach(site -> parts.addAll(ElasticityText.of(site)));
        results.comparisons().forEach(comparison -> parts.add(comparison(comparison)));
        parts.add(results.notes().stream().map(note -> "- " + note + "\n").collect(Collectors.joining()));
        parts.add("Plots: " + url + "/#/reports/" + report.id() + "\n");
        return String.join("\n", parts);
    }

    private static String coverage(Results.Coverage coverage, String units) {
        int lacking = coverage.recordingsLackingChannels();
        return "Scored " + coverage.scoredWindows() + " of " + coverage.windows() + " " + units + ", from "
                + coverage.scoredSubjects() + " of " + coverage.testSubjects() + " test subjects.\n" + "Left out: "
                + Text.counts(coverage.leftOut())
                + (lacking > 0
                        ? "; and " + lacking + " " + (units.equals("rows") ? units : "recordings")
                                + " that lack a channel or an attribute"
                        : "")
                + ".\n";
    }

    private static String agreement(Comparison.Estimator model) {
        List<List<String>> rows = new ArrayList<>();
        model.measures().forEach((name, measure) -> rows.add(row(MEASURES.getOrDefault(name, name), measure)));
        return Text.table(
                Text.row("Model, mmHg", "MAE", "RMSE", "Mean error", "SD", "r", "Limits of agreement", "BHS"), rows);
    }

    private static List<String> row(String name, Comparison.Measure measure) {
        return Text.row(
                name,
                Text.number(measure.mae(), 1),
                Text.number(measure.rmse(), 1),
                Text.number(measure.meanError(), 1),
                Text.number(measure.errorSd(), 1),
                Text.number(measure.r(), 2),
                Text.number(measure.lowerLimit(), 1) + " to " + Text.number(measure.upperLimit(), 1),
                measure.bhsGrade());
    }

    private static String comparison(Comparison comparison) {
        List<List<String>> rows = comparison.estimators().stream()
                .map(estimator -> Text.row(
                        estimator.title(),
                        mae(estimator, "sbp"),
                        mae(estimator, "dbp"),
                        mae(estimator, "mean"),
                        mae(estimator, "wave"),
                        Text.number(estimator.shapeR(), 3)))
                .toList();
        return comparison.title() + " (" + comparison.windows() + " windows, " + comparison.subjects() + " subjects)\n"
                + Text.table(Text.row("", "SBP MAE", "DBP MAE", "Mean MAE", "Wave MAE", "Shape r"), rows);
    }

    private static String mae(Comparison.Estimator estimator, String name) {
        Comparison.Measure measure = estimator.measures().get(name);
        return Text.number(measure == null ? null : measure.mae(), 1);
    }
}

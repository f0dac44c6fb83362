package io.dicrotic.reporting;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.reports.AttributeScores;
import io.dicrotic.api.training.StudyPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** One estimated attribute's scores, as tables. */
final class AttributeTables {
    private AttributeTables() {}

    static List<Table> of(AttributeScores scores) {
        AttributeScores.Distribution truth = scores.reference();
        // Three digits of the cohort's spread.
        int decimals = truth.sd() > 0 ? (int) Math.max(0, Math.min(12, 2 - Math.floor(Math.log10(truth.sd())))) : 3;
        List<Table> parts = new ArrayList<>();
        parts.add(fits("", scores.estimators(), AttributeScores.AttributeEstimator::fit, decimals)
                .under(scores.target() + (scores.unit().isEmpty() ? "" : ", " + scores.unit()) + ": "
                        + Text.number(truth.mean(), decimals) + " ± "
                        + Text.number(truth.sd(), decimals) + ", from " + Text.number(truth.lowest(), decimals) + " to "
                        + Text.number(truth.highest(), decimals)));
        if (scores.noise() > 0) {
            parts.add(fits(
                    "Against noisy targets", scores.estimators(), row -> requireNonNull(row.noisyTargets()), decimals));
        }
        parts.add(new Table(
                Text.row("Shuffled input", "Rise in RMSE", "SD"),
                scores.importance().stream()
                        .map(input -> Text.row(
                                input.input(), Text.number(input.rise(), decimals), Text.number(input.sd(), decimals)))
                        .toList()));
        for (AttributeScores.AttributeStudy study : scores.studies()) {
            parts.add(
                    study.name().equals(StudyPoint.INPUT_SETS)
                            ? fits("Input set", study.estimators(), AttributeScores.AttributeEstimator::fit, decimals)
                            : new Table(
                                    Text.row(
                                            study.name().equals(StudyPoint.MODES)
                                                    ? "Fourier modes"
                                                    : "Training subjects",
                                            "Test RMSE",
                                            "nRMSE, %",
                                            "Training RMSE"),
                                    study.estimators().stream()
                                            .map(point -> Text.row(
                                                    point.title(),
                                                    Text.number(point.fit().rmse(), decimals),
                                                    Text.number(point.fit().nrmse(), 2),
                                                    Text.number(point.trainingRmse(), decimals)))
                                            .toList()));
        }
        return parts;
    }

    private static Table fits(
            String heading,
            List<AttributeScores.AttributeEstimator> rows,
            Function<AttributeScores.AttributeEstimator, AttributeScores.Fit> side,
            int decimals) {
        return new Table(
                Text.row(
                        heading,
                        "n",
                        "RMSE",
                        "nRMSE, %",
                        "r",
                        "p",
                        "Slope",
                        "Intercept",
                        "Mean error",
                        "Limits of agreement"),
                rows.stream()
                        .map(row -> {
                            AttributeScores.Fit fit = side.apply(row);
                            return Text.row(
                                    row.title(),
                                    row.subjects(),
                                    Text.number(fit.rmse(), decimals),
                                    Text.number(fit.nrmse(), 2),
                                    Text.number(fit.r(), 3),
                                    Text.p(fit.p()),
                                    Text.number(fit.slope(), 2),
                                    Text.number(fit.intercept(), decimals),
                                    Text.number(fit.meanError(), decimals),
                                    Text.number(fit.lowerLimit(), decimals) + " to "
                                            + Text.number(fit.upperLimit(), decimals));
                        })
                        .toList());
    }
}

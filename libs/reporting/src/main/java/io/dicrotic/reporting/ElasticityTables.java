package io.dicrotic.reporting;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.reports.BeatScores;
import io.dicrotic.api.reports.ElasticityScores;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** One site's elasticity in a report, as tables. */
final class ElasticityTables {
    private static final List<Line> ERRORS = List.of(
            new Line("pressureMae", "Pressure MAE, mmHg", 2),
            new Line("pressureRmse", "Pressure RMSE, mmHg", 2),
            new Line("areaMae", "Area MAE, cm²", 3),
            new Line("areaRmse", "Area RMSE, cm²", 3),
            new Line("modulusError", "Modulus mean error, mmHg/%", 3),
            new Line("modulusMape", "Modulus MAPE, %", 1));
    private static final List<Line> FEATURES = List.of(
            new Line("modulus", "Modulus, mmHg/%", 3),
            new Line("loopArea", "Loop area, mmHg·%", 2),
            new Line("largestDiameter", "Largest diameter, cm", 3),
            new Line("smallestDiameter", "Smallest diameter, cm", 3));

    private record Line(String id, String title, int decimals) {}

    private ElasticityTables() {}

    static List<Table> of(ElasticityScores scores) {
        List<ElasticityScores.WallEstimator> columns = new ArrayList<>(scores.estimators());
        Optional.ofNullable(scores.training()).ifPresent(training -> columns.add(1, training));
        return List.of(
                new Table(
                        Stream.concat(
                                        Stream.of("Elasticity at " + scores.site()),
                                        columns.stream().map(ElasticityScores.WallEstimator::title))
                                .toList(),
                        ERRORS.stream()
                                .map(line -> Stream.concat(
                                                Stream.of(line.title()),
                                                columns.stream().map(column -> spread(column, line)))
                                        .toList())
                                .toList()),
                new Table(
                        Text.row("Model", "Reference", "MAE", "Mean error", "Limits of agreement"),
                        FEATURES.stream()
                                .map(line -> agreement(scores.estimators().get(0), line))
                                .toList()));
    }

    private static String spread(ElasticityScores.WallEstimator estimator, Line line) {
        ElasticityScores.Spread error = requireNonNull(estimator.errors().get(line.id()));
        return Text.number(error.mean(), line.decimals()) + " ± " + Text.number(error.sd(), line.decimals());
    }

    private static List<String> agreement(ElasticityScores.WallEstimator model, Line line) {
        BeatScores.Feature feature = requireNonNull(model.features().get(line.id()));
        int decimals = line.decimals();
        return Text.row(
                line.title(),
                Text.number(feature.meanReference(), decimals),
                Text.number(feature.mae(), decimals),
                Text.number(feature.meanError(), decimals),
                Text.number(feature.lowerLimit(), decimals) + " to " + Text.number(feature.upperLimit(), decimals));
    }
}

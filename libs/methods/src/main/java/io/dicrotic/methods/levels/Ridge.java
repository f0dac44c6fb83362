package io.dicrotic.methods.levels;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/** Ridge regression in which every subject weighs the same. Its fields are stored in model bundles. */
public record Ridge(double[] centres, double[] spreads, double[] slopes, double intercept, double penalty) {
    /** The last one leaves little but the mean. */
    private static final double[] PENALTIES = {0.01, 0.03, 0.1, 0.3, 1, 3, 10, 1000};

    private static final int FOLDS = 10;
    private static final double FARTHEST_DEVIATIONS = 3;

    /** One window's features and its true value. */
    record Row(double[] features, double value) {}

    /** Fits with the penalty that has the least absolute error on subjects held out in turn. */
    static Ridge crossValidated(List<List<Row>> subjects) {
        int folds = Math.min(FOLDS, subjects.size());
        double best = PENALTIES[PENALTIES.length - 1];
        double least = Double.POSITIVE_INFINITY;
        for (int p = PENALTIES.length - 1; p >= 0 && folds > 2; p--) {
            double error = 0;
            for (int fold = 0; fold < folds; fold++) {
                error += heldOutError(subjects, folds, fold, PENALTIES[p]);
            }
            if (error < least) {
                least = error;
                best = PENALTIES[p];
            }
        }
        return fit(subjects, best);
    }

    static Ridge fit(List<List<Row>> subjects, double penalty) {
        int size = subjects.get(0).get(0).features().length;
        double[] centres = new double[size];
        double[] spreads = new double[size];
        Arrays.setAll(centres, i -> mean(subjects, row -> row.features()[i]));
        Arrays.setAll(spreads, i -> Math.sqrt(mean(subjects, row -> Math.pow(row.features()[i] - centres[i], 2))));
        double intercept = mean(subjects, Row::value);
        Ridge scaler = new Ridge(centres, spreads, new double[size], intercept, penalty);

        double[][] gram = new double[size][size];
        double[] moments = new double[size];
        for (List<Row> rows : subjects) {
            double weight = 1.0 / subjects.size() / rows.size();
            for (Row row : rows) {
                for (int i = 0; i < size; i++) {
                    double weighted = weight * scaler.scaled(row.features(), i);
                    moments[i] += weighted * (row.value() - intercept);
                    for (int j = 0; j < size; j++) {
                        gram[i][j] += weighted * scaler.scaled(row.features(), j);
                    }
                }
            }
        }
        for (int i = 0; i < size; i++) {
            gram[i][i] += penalty;
        }
        double[] slopes = new LUDecomposition(MatrixUtils.createRealMatrix(gram))
                .getSolver()
                .solve(MatrixUtils.createRealVector(moments))
                .toArray();
        return new Ridge(centres, spreads, slopes, intercept, penalty);
    }

    double predict(double[] features) {
        double sum = intercept;
        for (int i = 0; i < slopes.length; i++) {
            sum += slopes[i] * scaled(features, i);
        }
        return sum;
    }

    /** An unmeasurable feature counts as average, and an odd one is not extrapolated far. */
    private double scaled(double[] features, int i) {
        double deviations = (features[i] - centres[i]) / spreads[i];
        return Double.isFinite(deviations)
                ? Math.max(-FARTHEST_DEVIATIONS, Math.min(FARTHEST_DEVIATIONS, deviations))
                : 0;
    }

    private static double heldOutError(List<List<Row>> subjects, int folds, int fold, double penalty) {
        Ridge ridge = fit(
                IntStream.range(0, subjects.size())
                        .filter(i -> i % folds != fold)
                        .mapToObj(subjects::get)
                        .toList(),
                penalty);
        return IntStream.range(0, subjects.size())
                .filter(i -> i % folds == fold)
                .mapToDouble(i ->
                        mean(List.of(subjects.get(i)), row -> Math.abs(ridge.predict(row.features()) - row.value())))
                .sum();
    }

    private static double mean(List<List<Row>> subjects, ToDoubleFunction<Row> value) {
        return subjects.stream()
                .flatMapToDouble(rows -> rows.stream().mapToDouble(value).filter(Double::isFinite).average().stream())
                .average()
                .orElse(0);
    }
}

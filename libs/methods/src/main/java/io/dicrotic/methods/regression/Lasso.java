package io.dicrotic.methods.regression;

import java.util.stream.IntStream;
import org.tribuo.SparseModel;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.slm.ElasticNetCDTrainer;

/**
 * A linear map, fitted under an L1 penalty by Tribuo's coordinate descent.
 *
 * @param slopes for each feature, its slope in each output
 */
public record Lasso(double[] intercepts, double[][] slopes) implements Regression {
    private static final double TOLERANCE = 1e-4;
    private static final int MOST_ITERATIONS = 1000;

    /** Minimises half the mean squared error plus {@code penalty} times the slopes' absolute sum, for each output. */
    public static Lasso fit(Rows rows, double penalty) {
        double[] intercepts = new double[rows.outputCount()];
        double[][] slopes = new double[rows.featureCount()][rows.outputCount()];
        IntStream.range(0, intercepts.length).parallel().forEach(output -> {
            SparseModel<Regressor> model = new ElasticNetCDTrainer(penalty, 1, TOLERANCE, MOST_ITERATIONS, false, 0)
                    .train(TribuoData.dataset(rows, output, output + 1));
            // Tribuo keeps its intercept to itself, so the line is read off its answers at the origin and beside it.
            double[] point = new double[slopes.length];
            intercepts[output] = answer(model, point);
            for (int feature = 0; feature < slopes.length; feature++) {
                point[feature] = 1;
                slopes[feature][output] = answer(model, point) - intercepts[output];
                point[feature] = 0;
            }
        });
        return new Lasso(intercepts, slopes);
    }

    @Override
    public double[] predict(double[] features) {
        return Vectors.combination(intercepts, features, slopes);
    }

    private static double answer(SparseModel<Regressor> model, double[] point) {
        return model.predict(TribuoData.example(point)).getOutput().getValues()[0];
    }
}

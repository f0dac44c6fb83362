package io.dicrotic.methods.regression;

import java.util.stream.IntStream;
import org.tribuo.SparseModel;
import org.tribuo.math.la.VectorTuple;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.slm.ElasticNetCDTrainer;
import org.tribuo.regression.slm.SparseLinearModel;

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
        double[] intercepts =
                Vectors.means(rows.all().stream().map(Rows.Row::outputs).toArray(double[][]::new));
        double[] centre =
                Vectors.means(rows.all().stream().map(Rows.Row::features).toArray(double[][]::new));
        double[][] slopes = new double[centre.length][intercepts.length];
        IntStream.range(0, intercepts.length).parallel().forEach(output -> {
            SparseModel<Regressor> model = new ElasticNetCDTrainer(penalty, 1, TOLERANCE, MOST_ITERATIONS, false, 0)
                    .train(TribuoData.dataset(rows, output, output + 1));
            // Only the slopes are taken. Where all of them are zero, Tribuo 4.3.2's own answer is 1 too high.
            for (VectorTuple slope :
                    ((SparseLinearModel) model).getWeights().values().iterator().next()) {
                slopes[slope.index][output] = slope.value;
                intercepts[output] -= slope.value * centre[slope.index];
            }
        });
        return new Lasso(intercepts, slopes);
    }

    @Override
    public double[] predict(double[] features) {
        return Vectors.combination(intercepts, features, slopes);
    }
}

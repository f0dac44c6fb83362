package io.dicrotic.methods.regression;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.LibSVMModel;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.libsvm.LibSVMRegressionTrainer;
import org.tribuo.regression.libsvm.SVMRegressionType;

/**
 * Support vector regression with a Gaussian kernel, fitted by Tribuo's LIBSVM. The outputs share one list of vectors,
 * so each kernel value is computed once for all of them.
 *
 * @param coefficients for each vector, its weight in each output
 */
public record SupportVectors(double gamma, double[] intercepts, double[][] vectors, double[][] coefficients)
        implements Regression {
    private static final double CACHE_MEGABYTES_IN_ALL = 400;

    public static SupportVectors fit(Rows rows, double cost, double epsilon, double gamma) {
        LibSVMModel<Regressor> model = train(rows, cost, epsilon, gamma);
        List<svm_model> fitted = model.getInnerModels();
        double[] intercepts = new double[rows.outputCount()];
        SortedMap<Integer, double[]> byRow = new TreeMap<>();
        for (int output = 0; output < intercepts.length; output++) {
            svm_model one = fitted.get(model.getOutputIDInfo().getID(new Regressor(TribuoData.name(output), 0)));
            intercepts[output] = -one.rho[0];
            for (int i = 0; i < one.l; i++) {
                byRow.computeIfAbsent(one.sv_indices[i] - 1, row -> new double[intercepts.length])[output] =
                        one.sv_coef[0][i];
            }
        }
        return new SupportVectors(
                gamma,
                intercepts,
                byRow.keySet().stream()
                        .map(row -> rows.all().get(row).features())
                        .toArray(double[][]::new),
                byRow.values().toArray(double[][]::new));
    }

    private static LibSVMModel<Regressor> train(Rows rows, double cost, double epsilon, double gamma) {
        SVMParameters<Regressor> parameters =
                new SVMParameters<>(new SVMRegressionType(SVMRegressionType.SVMMode.EPSILON_SVR), KernelType.RBF);
        // setCost warns, wrongly, that a regression has no cost.
        parameters.getParameters().C = cost;
        parameters.setEpsilon(epsilon);
        parameters.setGamma(gamma);
        parameters.setCacheSize(CACHE_MEGABYTES_IN_ALL / Runtime.getRuntime().availableProcessors());
        svm.svm_set_print_string_function(text -> {});
        return new ParallelTrainer(parameters).train(TribuoData.dataset(rows, 0, rows.outputCount()));
    }

    @Override
    public double[] predict(double[] features) {
        double[] kernel = new double[vectors.length];
        Arrays.setAll(kernel, i -> Math.exp(-gamma * Vectors.squaredDistance(features, vectors[i])));
        return Vectors.combination(intercepts, kernel, coefficients);
    }

    /** Tribuo fits one output at a time, to guard LIBSVM's one random generator. Regression never draws from it. */
    private static final class ParallelTrainer extends LibSVMRegressionTrainer {
        ParallelTrainer(SVMParameters<Regressor> parameters) {
            super(parameters);
        }

        @Override
        protected List<svm_model> trainModels(
                svm_parameter settings,
                int featureCount,
                svm_node[][] features,
                double[][] outputs,
                SplittableRandom random) {
            return Arrays.stream(outputs)
                    .parallel()
                    .map(output -> super.trainModels(
                                    settings, featureCount, features, new double[][] {output}, new SplittableRandom(0))
                            .get(0))
                    .toList();
        }
    }
}

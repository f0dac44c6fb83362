package io.dicrotic.methods.regression;

/** A random forest for each output. Its leaves are divided by the number of trees already. */
public record Forest(Tree[][] byOutput) implements Regression {

    @Override
    public double[] predict(double[] features) {
        return Tree.sums(byOutput, features);
    }

    @Override
    public double[][] predictAll(double[][] rows) {
        return Tree.sums(byOutput, rows);
    }
}

package io.dicrotic.methods.regression;

/**
 * One regression tree, as arrays by node, with the root first.
 *
 * @param features -1 for a leaf
 * @param values a leaf's value; or the threshold below which the next node is {@code below}, and otherwise the one after that
 */
public record Tree(int[] features, float[] values, int[] below) {

    /** For each output, the sum of its trees' answers. */
    static double[] sums(Tree[][] byOutput, double[] point) {
        double[] sums = new double[byOutput.length];
        for (int output = 0; output < sums.length; output++) {
            for (Tree tree : byOutput[output]) {
                sums[output] += tree.predict(point);
            }
        }
        return sums;
    }

    double predict(double[] point) {
        int node = 0;
        while (features[node] >= 0) {
            node = next(node, point);
        }
        return values[node];
    }

    int next(int node, double[] point) {
        return below[node] + ((float) point[features[node]] < values[node] ? 0 : 1);
    }
}

package io.dicrotic.methods.regression;

import java.util.Arrays;
import java.util.stream.IntStream;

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

    /** The same for many points. Each tree answers them all while it is in the processor's cache. */
    static double[][] sums(Tree[][] byOutput, double[][] points) {
        double[][] sums = new double[points.length][byOutput.length];
        int blocks = Runtime.getRuntime().availableProcessors();
        IntStream.range(0, blocks).parallel().forEach(block -> {
            int from = (int) ((long) points.length * block / blocks);
            int to = (int) ((long) points.length * (block + 1) / blocks);
            for (int output = 0; output < byOutput.length; output++) {
                for (Tree tree : byOutput[output]) {
                    for (int i = from; i < to; i++) {
                        sums[i][output] += tree.predict(points[i]);
                    }
                }
            }
        });
        return sums;
    }

    /** Halfway, unless the two are neighbouring floats. */
    static float thresholdBetween(float below, float above) {
        return Math.max((float) (((double) below + above) / 2), Math.nextUp(below));
    }

    /** A copy of its first nodes. */
    Tree first(int nodes) {
        return new Tree(Arrays.copyOf(features, nodes), Arrays.copyOf(values, nodes), Arrays.copyOf(below, nodes));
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

package io.dicrotic.methods.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.tribuo.common.tree.Node;
import org.tribuo.common.tree.SplitNode;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.regression.rtree.IndependentRegressionTreeModel;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/**
 * A tree from Tribuo's CART, with the mean at every node. A tree grows greedily, so cutting this one at a depth gives the
 * tree of that depth, and one growth serves every depth that is to be tried.
 */
public final class GrownTree {
    private final Tree splits;
    private final int[] depths;
    private final double[] means;

    /** How a tree grows. Each split chooses among a {@code featureShare} of the features; one of fewer than {@code leastToSplit} rows is a leaf. */
    public record Growth(int depth, int leastToSplit, double featureShare, boolean randomThresholds) {}

    private GrownTree(Node<Regressor> root, Rows rows, int output) {
        // Level by level, so that any depth's nodes come first, and a node's children lie side by side.
        List<Node<Regressor>> nodes = new ArrayList<>(List.of(root));
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof SplitNode<Regressor> split) {
                nodes.add(split.getLessThanOrEqual());
                nodes.add(split.getGreaterThan());
            }
        }
        splits = new Tree(new int[nodes.size()], new float[nodes.size()], new int[nodes.size()]);
        depths = new int[nodes.size()];
        Arrays.fill(splits.features(), -1);
        for (int i = 0, child = 1; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof SplitNode<Regressor> split) {
                float rounded = (float) split.splitValue();
                splits.features()[i] = split.getFeatureID();
                splits.values()[i] = rounded > split.splitValue() ? rounded : Math.nextUp(rounded);
                splits.below()[i] = child;
                depths[child++] = depths[i] + 1;
                depths[child++] = depths[i] + 1;
            }
        }
        means = meansOf(rows, output);
    }

    public static GrownTree of(Rows rows, int output, Growth growth, long seed) {
        IndependentRegressionTreeModel model = train(rows, output, growth, seed);
        return new GrownTree(model.getRoots().values().iterator().next(), rows, output);
    }

    static IndependentRegressionTreeModel train(Rows rows, int output, Growth growth, long seed) {
        float share = (float) Math.max(growth.featureShare(), 1.0 / rows.featureCount());
        return (IndependentRegressionTreeModel) new CARTRegressionTrainer(
                        growth.depth(),
                        growth.leastToSplit(),
                        0,
                        share,
                        growth.randomThresholds(),
                        new MeanSquaredError(),
                        seed)
                .train(TribuoData.dataset(rows, output, output + 1), Map.of());
    }

    /** Adds its answer when cut at each depth, from 0, to {@code sums}. */
    public void addAnswers(double[] point, double[] sums) {
        for (int depth = 0, node = 0; depth < sums.length; depth++) {
            sums[depth] += means[node];
            node = splits.features()[node] < 0 ? node : splits.next(node, point);
        }
    }

    /** The tree of a depth, with its answers times {@code weight}. */
    public Tree cut(int depth, double weight) {
        int size = (int) Arrays.stream(depths).filter(of -> of <= depth).count();
        Tree tree = new Tree(
                Arrays.copyOf(splits.features(), size),
                Arrays.copyOf(splits.values(), size),
                Arrays.copyOf(splits.below(), size));
        for (int node = 0; node < size; node++) {
            if (depths[node] == depth || tree.features()[node] < 0) {
                tree.features()[node] = -1;
                tree.values()[node] = (float) (weight * means[node]);
                tree.below()[node] = 0;
            }
        }
        return tree;
    }

    private double[] meansOf(Rows rows, int output) {
        double[] sums = new double[depths.length];
        int[] counts = new int[depths.length];
        for (Rows.Row row : rows.all()) {
            for (int node = 0; node >= 0; node = splits.features()[node] < 0 ? -1 : splits.next(node, row.features())) {
                sums[node] += row.outputs()[output];
                counts[node]++;
            }
        }
        Arrays.setAll(sums, node -> sums[node] / counts[node]);
        return sums;
    }
}

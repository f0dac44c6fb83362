package io.dicrotic.methods.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tribuo.common.xgboost.XGBoostModel;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.xgboost.XGBoostRegressionTrainer;

/** Gradient-boosted trees for each output, fitted by Tribuo's XGBoost. */
public record BoostedTrees(Tree[][] byOutput) implements Regression {

    /** How the trees grow. Each sees a random {@code share} of the rows. */
    public record Growth(int trees, int depth, double learningRate, int leastInLeaf, double share) {}

    public static BoostedTrees fit(Rows rows, Growth growth, long seed) {
        try {
            return new BoostedTrees(IntStream.range(0, rows.outputCount())
                    .parallel()
                    .mapToObj(output -> Arrays.stream(train(rows, output, growth, seed)
                                    .getModelDump()
                                    .get(0))
                            .map(BoostedTrees::parse)
                            .toArray(Tree[]::new))
                    .toArray(Tree[][]::new));
        } catch (LinkageError e) {
            throw new IllegalStateException(
                    "XGBoost's native library could not be loaded. On Debian or Ubuntu it needs the package libgomp1.",
                    e);
        }
    }

    static XGBoostModel<Regressor> train(Rows rows, int output, Growth growth, long seed) {
        Map<String, Object> parameters = new HashMap<>(Map.of(
                "objective", XGBoostRegressionTrainer.RegressionType.LINEAR.paramName,
                "tree_method", "hist",
                "base_score", 0,
                "nthread", 1,
                "verbosity", 0));
        parameters.putAll(Map.of(
                "max_depth", growth.depth(),
                "eta", growth.learningRate(),
                "min_child_weight", growth.leastInLeaf(),
                "subsample", growth.share(),
                "seed", Math.floorMod(seed + output, Integer.MAX_VALUE)));
        return new XGBoostRegressionTrainer(XGBoostRegressionTrainer.RegressionType.LINEAR, growth.trees(), parameters)
                .train(TribuoData.dataset(rows, output, output + 1), Map.of());
    }

    @Override
    public double[] predict(double[] features) {
        return Tree.sums(byOutput, features);
    }

    /** From XGBoost's text dump, whose lines are {@code 0:[f3<0.5] yes=1,no=2,...} or {@code 1:leaf=0.25,...}. */
    private static Tree parse(String dump) {
        List<String[]> nodes = dump.lines()
                .map(line -> line.strip().split("[:\\[\\]<=, ]+", -1))
                .toList();
        int size = 1
                + nodes.stream()
                        .mapToInt(words -> Integer.parseInt(words[0]))
                        .max()
                        .orElseThrow();
        Tree tree = new Tree(new int[size], new float[size], new int[size]);
        for (String[] words : nodes) {
            int node = Integer.parseInt(words[0]);
            boolean leaf = words[1].equals("leaf");
            tree.features()[node] = leaf ? -1 : Integer.parseInt(words[1].substring(1));
            tree.values()[node] = Float.parseFloat(words[2]);
            tree.below()[node] = leaf ? 0 : Integer.parseInt(words[4]);
            if (!leaf && Integer.parseInt(words[6]) != tree.below()[node] + 1) {
                throw new IllegalStateException("XGBoost no longer numbers a node's children in turn.");
            }
        }
        return tree;
    }
}

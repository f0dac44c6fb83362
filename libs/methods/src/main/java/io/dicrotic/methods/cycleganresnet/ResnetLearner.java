package io.dicrotic.methods.cycleganresnet;

import io.dicrotic.methods.continuous.PairedWindows;
import io.dicrotic.methods.cyclegan.CycleGan;
import io.dicrotic.methods.networks.TrainingLoop;
import io.dicrotic.signal.Samples;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Feeds a CycleGAN scaled windows, and scores it on the validation subjects. */
final class ResnetLearner implements TrainingLoop.Learner {
    private final CycleGan gan;
    private final Preparation preparation;
    private final Supplier<List<PairedWindows.Pair>> batches;
    private final List<List<PairedWindows.Pair>> validationSubjects;

    ResnetLearner(
            CycleGan gan,
            Preparation preparation,
            Supplier<List<PairedWindows.Pair>> batches,
            List<List<PairedWindows.Pair>> validationSubjects) {
        this.gan = gan;
        this.preparation = preparation;
        this.batches = batches;
        this.validationSubjects = validationSubjects;
    }

    @Override
    public Map<String, Double> step(double learningRate) {
        List<PairedWindows.Pair> batch = batches.get();
        return gan.step(inputs(batch), targets(batch), learningRate);
    }

    @Override
    public Map<String, Double> validate() {
        Map<String, Double> figures = new TreeMap<>();
        for (List<PairedWindows.Pair> subject : validationSubjects) {
            float[][] estimates = gan.translate(inputs(subject));
            float[][] targets = targets(subject);
            double weight = 1.0 / validationSubjects.size() / subject.size();
            for (int w = 0; w < targets.length; w++) {
                figures.merge(
                        TrainingLoop.VALIDATION_LOSS, weight * absoluteError(estimates[w], targets[w]), Double::sum);
                figures.merge(
                        "validation_shape_r",
                        weight * Samples.correlation(estimates[w], 0, targets[w], 0, targets[w].length),
                        Double::sum);
            }
        }
        return figures;
    }

    @Override
    public Map<String, float[]> weights() {
        return gan.forwardWeights();
    }

    private static float[][] inputs(List<PairedWindows.Pair> pairs) {
        return pairs.stream()
                .map(pair -> Preparation.standardised(pair.input()))
                .toArray(float[][]::new);
    }

    private float[][] targets(List<PairedWindows.Pair> pairs) {
        return pairs.stream()
                .map(pair -> preparation.scaledTarget(pair.target()))
                .toArray(float[][]::new);
    }

    private static double absoluteError(float[] a, float[] b) {
        return IntStream.range(0, a.length)
                        .mapToDouble(i -> Math.abs(a[i] - b[i]))
                        .sum()
                / a.length;
    }
}

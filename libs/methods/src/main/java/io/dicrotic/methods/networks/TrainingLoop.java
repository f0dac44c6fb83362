package io.dicrotic.methods.networks;

import io.dicrotic.methods.Progress;
import io.dicrotic.signal.InputException;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Steps, logs and validates any network, and keeps the weights that did best on the validation subjects.
 *
 * @param learningRate held for the first half of the steps, then lowered linearly to zero
 */
public record TrainingLoop(int epochs, int stepsPerEpoch, double learningRate) {
    /** The validation figure that picks the weights; lower is better. */
    public static final String VALIDATION_LOSS = "validation_loss";

    private static final int USUAL_POINTS = 1000;
    private static final int MOST_STEPS_A_POINT = 100;
    private static final int LEAST_STEPS_A_POINT = 10;

    /** A network in training. */
    public interface Learner {
        /** Takes one step and returns its losses by name. */
        Map<String, Double> step(double learningRate);

        /** Figures on the validation subjects, with {@link #VALIDATION_LOSS} among them; none if there are no such subjects. */
        Map<String, Double> validate();

        Map<String, float[]> weights();
    }

    public Map<String, float[]> run(Learner learner, Progress progress) {
        long total = (long) epochs * stepsPerEpoch;
        long stepsPerPoint = Math.min(MOST_STEPS_A_POINT, Math.max(LEAST_STEPS_A_POINT, total / USUAL_POINTS));
        Map<String, DoubleSummaryStatistics> unlogged = new LinkedHashMap<>();
        Map<String, float[]> kept = Map.of();
        long keptStep = 0;
        double least = Double.POSITIVE_INFINITY;
        for (long step = 1; step <= total; step++) {
            for (Map.Entry<String, Double> loss : finite(
                            learner.step(learningRate * Math.min(1, 2.0 * (total - step + 1) / total)), step)
                    .entrySet()) {
                unlogged.computeIfAbsent(loss.getKey(), name -> new DoubleSummaryStatistics())
                        .accept(loss.getValue());
            }
            long now = step;
            if (step % stepsPerPoint == 0 || step == total) {
                unlogged.forEach((name, values) -> progress.metric(name, now, values.getAverage()));
                unlogged.clear();
            }
            if (step % stepsPerEpoch == 0) {
                Map<String, Double> figures = finite(learner.validate(), step);
                figures.forEach((name, value) -> progress.metric(name, now, value));
                double loss = figures.getOrDefault(VALIDATION_LOSS, least);
                if (loss <= least) {
                    least = loss;
                    kept = learner.weights();
                    keptStep = step;
                }
            }
            progress.advance(step, total);
        }
        progress.log(
                Double.isFinite(least)
                        ? String.format(
                                Locale.ROOT,
                                "Kept the weights of step %d of %d, whose validation loss was the lowest (%.4f).",
                                keptStep,
                                total,
                                least)
                        : "No validation subject has a usable window, so the last weights are kept.");
        return kept;
    }

    private static Map<String, Double> finite(Map<String, Double> figures, long step) {
        figures.forEach((name, value) -> {
            if (!Double.isFinite(value)) {
                throw new InputException("Training diverged: " + name + " is " + value + " at step " + step
                        + ". Lower the learning-rate.");
            }
        });
        return figures;
    }
}

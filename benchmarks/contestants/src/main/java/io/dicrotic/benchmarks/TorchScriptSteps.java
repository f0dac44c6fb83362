package io.dicrotic.benchmarks;

import ai.djl.MalformedModelException;
import ai.djl.Model;
import ai.djl.ndarray.NDArray;
import ai.djl.ndarray.NDList;
import ai.djl.ndarray.NDManager;
import ai.djl.ndarray.types.Shape;
import ai.djl.nn.Parameter;
import ai.djl.training.GradientCollector;
import ai.djl.training.ParameterStore;
import ai.djl.training.optimizer.Optimizer;
import ai.djl.training.tracker.Tracker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** A peer: current PyTorch, through DJL, minimising the losses that the Python peer wrote as TorchScript. */
final class TorchScriptSteps implements Work {
    private final Model model = Model.newInstance("losses", "PyTorch");
    private final Optimizer adam = Optimizer.adam()
            .optLearningRateTracker(Tracker.fixed(1e-4f))
            .optBeta1(0.5f)
            .build();
    private final Shape shape;
    private final int steps;
    private double optimiserSeconds;

    /** {@code sizes} are those of a batch, with commas between them. */
    TorchScriptSteps(Path file, String sizes, int steps) throws IOException, MalformedModelException {
        model.load(file, null, Map.of("trainParam", "true"));
        this.shape = new Shape(
                Arrays.stream(sizes.split(",", -1)).mapToLong(Long::parseLong).toArray());
        this.steps = steps;
    }

    @Override
    public Map<String, Double> round() {
        double loss = Double.NaN;
        optimiserSeconds = 0;
        for (int step = 0; step < steps; step++) {
            try (NDManager memory = model.getNDManager().newSubManager()) {
                loss = step(memory);
            }
        }
        return Map.of("loss", loss, "optimiser", optimiserSeconds);
    }

    private double step(NDManager memory) {
        NDArray loss;
        try (GradientCollector tape = memory.getEngine().newGradientCollector()) {
            NDList batch = new NDList(memory.randomUniform(-1, 1, shape), memory.randomUniform(-1, 1, shape));
            loss = model.getBlock()
                    .forward(new ParameterStore(memory, false), batch, true)
                    .singletonOrThrow();
            tape.backward(loss);
        }
        long began = System.nanoTime();
        for (Parameter weight : model.getBlock().getParameters().values()) {
            try (NDArray gradient = weight.getArray().getGradient()) {
                adam.update(weight.getId(), weight.getArray(), gradient);
            }
        }
        optimiserSeconds += Contestant.secondsSince(began);
        return loss.getFloat();
    }
}

package io.dicrotic.methods.cyclegan;

import io.dicrotic.methods.networks.Adam;
import io.dicrotic.methods.networks.Layers;
import io.dicrotic.methods.networks.Sessions;
import io.dicrotic.methods.networks.Tensors;
import io.dicrotic.methods.networks.TrainableWeights;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.tensorflow.Graph;
import org.tensorflow.Operand;
import org.tensorflow.Result;
import org.tensorflow.Session;
import org.tensorflow.op.Ops;
import org.tensorflow.op.core.Placeholder;
import org.tensorflow.types.TFloat32;

/** Two generators and two critics in one TensorFlow session, updated in turn. */
public final class CycleGan implements AutoCloseable {
    private static final double BETA1 = 0.5;

    private final Graph graph = new Graph();
    private final TrainableWeights<TFloat32> weights;
    private final Placeholder<TFloat32> realX;
    private final Placeholder<TFloat32> realY;
    private final Placeholder<TFloat32> replayedX;
    private final Placeholder<TFloat32> replayedY;
    private final Objective.GeneratorLosses<TFloat32> losses;
    private final Operand<TFloat32> criticLoss;
    private final Adam generators;
    private final Adam critics;
    private final ReplayBuffer bufferX;
    private final ReplayBuffer bufferY;
    private final Session session;

    public CycleGan(Objective objective, int windowLength, SplittableRandom random) {
        Ops tf = Ops.create(graph);
        weights = new TrainableWeights<>(tf, TFloat32.class, random.nextLong());
        Layers<TFloat32> layers = new Layers<>(tf, TFloat32.class, weights);
        realX = Tensors.windowsPlaceholder(tf, windowLength);
        realY = Tensors.windowsPlaceholder(tf, windowLength);
        replayedX = Tensors.windowsPlaceholder(tf, windowLength);
        replayedY = Tensors.windowsPlaceholder(tf, windowLength);
        losses = objective.generatorLosses(layers, realX, realY);
        criticLoss = objective.criticLoss(layers, realX, realY, replayedX, replayedY);
        generators = new Adam(graph, weights, Objective.GENERATORS, losses.total(), BETA1);
        critics = new Adam(graph, weights, Objective.CRITICS, criticLoss, BETA1);
        bufferX = new ReplayBuffer(random.split());
        bufferY = new ReplayBuffer(random.split());
        session = Sessions.repeatable(graph);
        weights.initialise(session);
    }

    /** Updates the generators and then the critics on one batch, and returns the losses by name. */
    public Map<String, Double> step(float[][] inputs, float[][] targets, double learningRate) {
        try (TFloat32 x = Tensors.of(inputs);
                TFloat32 y = Tensors.of(targets);
                Result generated = generators.step(
                        session.runner()
                                .feed(realX, x)
                                .feed(realY, y)
                                .fetch(losses.fakeX())
                                .fetch(losses.fakeY())
                                .fetch(losses.adversarial())
                                .fetch(losses.cycle())
                                .fetch(losses.paired()),
                        learningRate);
                TFloat32 fakeX = Tensors.of(bufferX.mix(Tensors.windows(generated.get(0))));
                TFloat32 fakeY = Tensors.of(bufferY.mix(Tensors.windows(generated.get(1))));
                Result judged = critics.step(
                        session.runner()
                                .feed(realX, x)
                                .feed(realY, y)
                                .feed(replayedX, fakeX)
                                .feed(replayedY, fakeY)
                                .fetch(criticLoss),
                        learningRate)) {
            return new TreeMap<>(Map.of(
                    "adversarial_loss",
                    scalar(generated, 2),
                    "cycle_loss",
                    scalar(generated, 3),
                    "paired_loss",
                    scalar(generated, 4),
                    "critic_loss",
                    scalar(judged, 0)));
        }
    }

    /** The forward generator's answer with its present weights. */
    public float[][] translate(float[][] inputs) {
        return Sessions.apply(session, realX, losses.fakeY(), inputs);
    }

    public Map<String, float[]> forwardWeights() {
        return weights.snapshot(session, Objective.FORWARD);
    }

    @Override
    public void close() {
        session.close();
        graph.close();
    }

    private static double scalar(Result result, int index) {
        return ((TFloat32) result.get(index)).getFloat();
    }
}

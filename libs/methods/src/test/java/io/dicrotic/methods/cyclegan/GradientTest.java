package io.dicrotic.methods.cyclegan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.methods.cycleganresnet.PatchCritic;
import io.dicrotic.methods.cycleganresnet.ResnetGenerator;
import io.dicrotic.methods.networks.Layers;
import io.dicrotic.methods.networks.Losses;
import io.dicrotic.methods.networks.TrainableWeights;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tensorflow.Graph;
import org.tensorflow.Operand;
import org.tensorflow.Result;
import org.tensorflow.Session;
import org.tensorflow.ndarray.Shape;
import org.tensorflow.ndarray.buffer.DataBuffers;
import org.tensorflow.op.Ops;
import org.tensorflow.op.core.Gradients;
import org.tensorflow.op.core.Variable;
import org.tensorflow.proto.ConfigProto;
import org.tensorflow.types.TFloat64;

/** TensorFlow's gradients of the whole objective against central differences, in double precision. */
class GradientTest {
    private static final double STEP = 1e-7;
    private static final int LENGTH = 48;

    @ParameterizedTest
    @ValueSource(strings = {Objective.GENERATORS, Objective.CRITICS})
    void everyWeightsGradientMatchesFiniteDifferences(String part) {
        Random random = new Random(2);
        try (Graph graph = new Graph()) {
            Ops tf = Ops.create(graph);
            TrainableWeights<TFloat64> weights = new TrainableWeights<>(tf, TFloat64.class, 1);
            // Larger weights than the usual first ones, so that no activation sits on its kink.
            Layers<TFloat64> layers =
                    new Layers<>(tf, TFloat64.class, (name, deviation, shape) -> weights.get(name, 0.4, shape));
            Objective objective = new Objective(new ResnetGenerator(2, 1, 3), new PatchCritic(1), 1, 10, 3);
            Operand<TFloat64> loss = part.equals(Objective.GENERATORS)
                    ? objective
                            .generatorLosses(layers, noise(tf, random), noise(tf, random))
                            .total()
                    : objective.criticLoss(
                            layers, noise(tf, random), noise(tf, random), noise(tf, random), noise(tf, random));
            List<Variable<TFloat64>> variables = weights.under(part);
            Gradients gradients = tf.gradients(loss, variables);
            assertThat(variables).hasSize(part.equals(Objective.GENERATORS) ? 18 : 14);

            // Unoptimised, since each weight that is fed makes a new graph to run.
            ConfigProto.Builder config = ConfigProto.newBuilder();
            config.getGraphOptionsBuilder().getRewriteOptionsBuilder().setDisableMetaOptimizer(true);
            try (Session session = new Session(graph, config.build())) {
                weights.initialise(session);
                for (int v = 0; v < variables.size(); v++) {
                    double[] values = fetch(session.runner(), variables.get(v));
                    double[] analytic = fetch(session.runner(), gradients.dy(v));
                    for (int i : random.ints(4, 0, values.length).toArray()) {
                        double numeric = (lossWith(session, loss, variables.get(v), values, i, STEP)
                                        - lossWith(session, loss, variables.get(v), values, i, -STEP))
                                / (2 * STEP);
                        assertThat(analytic[i])
                                .as("weight %d, element %d", v, i)
                                .isNotZero()
                                .isCloseTo(numeric, within(1e-6 + 1e-5 * Math.abs(numeric)));
                    }
                }
            }
        }
    }

    @Test
    void theLogLossesAreThoseOfTheSigmoid() {
        try (Graph graph = new Graph();
                Session session = new Session(graph)) {
            Ops tf = Ops.create(graph);
            Losses<TFloat64> losses =
                    new Losses<>(new Layers<>(tf, TFloat64.class, new TrainableWeights<>(tf, TFloat64.class, 1)));
            Operand<TFloat64> logitOfThreeQuarters = tf.constant(new double[] {Math.log(3)});
            assertThat(fetch(session.runner(), losses.logReal(logitOfThreeQuarters))[0])
                    .isCloseTo(-Math.log(0.75), within(1e-12));
            assertThat(fetch(session.runner(), losses.logFake(logitOfThreeQuarters))[0])
                    .isCloseTo(-Math.log(0.25), within(1e-12));
        }
    }

    private static Operand<TFloat64> noise(Ops tf, Random random) {
        return tf.constant(
                Shape.of(2, LENGTH, 1),
                DataBuffers.of(random.doubles(2 * LENGTH, -1, 1).toArray()));
    }

    private static double lossWith(
            Session session,
            Operand<TFloat64> loss,
            Variable<TFloat64> variable,
            double[] values,
            int index,
            double change) {
        double[] changed = values.clone();
        changed[index] += change;
        try (TFloat64 fed = TFloat64.tensorOf(variable.shape(), DataBuffers.of(changed))) {
            return fetch(session.runner().feed(variable, fed), loss)[0];
        }
    }

    private static double[] fetch(Session.Runner runner, Operand<?> operand) {
        try (Result result = runner.fetch(operand).run()) {
            double[] values = new double[(int) result.get(0).size()];
            result.get(0).asRawTensor().data().asDoubles().read(values);
            return values;
        }
    }
}

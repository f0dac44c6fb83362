package io.dicrotic.methods.networks;

import java.util.ArrayList;
import java.util.List;
import org.tensorflow.Graph;
import org.tensorflow.Operand;
import org.tensorflow.Result;
import org.tensorflow.Session;
import org.tensorflow.ndarray.Shape;
import org.tensorflow.op.Op;
import org.tensorflow.op.Ops;
import org.tensorflow.op.core.Gradients;
import org.tensorflow.op.core.Placeholder;
import org.tensorflow.op.core.Variable;
import org.tensorflow.types.TFloat32;

/** Adam (Kingma and Ba, 2015) over some of a graph's weights, with a learning rate that may change at each step. */
public final class Adam {
    private static final float BETA2 = 0.999f;
    private static final float EPSILON = 1e-8f;

    private final float beta1;
    private final Placeholder<TFloat32> rate;
    private final Placeholder<TFloat32> beta1Power;
    private final Placeholder<TFloat32> beta2Power;
    private final List<Op> updates = new ArrayList<>();
    private long steps;

    /** Adds to the graph what minimises {@code loss} over the weights whose names start with {@code prefix}. */
    public Adam(Graph graph, TrainableWeights<TFloat32> weights, String prefix, Operand<TFloat32> loss, double beta1) {
        Ops tf = Ops.create(graph);
        this.beta1 = (float) beta1;
        rate = scalar(tf);
        beta1Power = scalar(tf);
        beta2Power = scalar(tf);
        List<Variable<TFloat32>> variables = weights.under(prefix);
        Gradients gradients = tf.gradients(loss, variables);
        // Variables change in place, so none may change until every gradient has been computed from the old values.
        Ops afterGradients = tf.withControlDependencies(
                tf.withControlDependencies(List.<Op>copyOf(gradients.dy())).noOp());
        for (int i = 0; i < variables.size(); i++) {
            Variable<TFloat32> variable = variables.get(i);
            updates.add(afterGradients.train.applyAdam(
                    variable,
                    weights.zeros(variable.shape()),
                    weights.zeros(variable.shape()),
                    beta1Power,
                    beta2Power,
                    rate,
                    tf.constant(this.beta1),
                    tf.constant(BETA2),
                    tf.constant(EPSILON),
                    gradients.<TFloat32>dy(i)));
        }
    }

    /** Runs one update together with whatever {@code runner} feeds and fetches. */
    public Result step(Session.Runner runner, double learningRate) {
        steps++;
        updates.forEach(runner::addTarget);
        try (TFloat32 rateValue = TFloat32.scalarOf((float) learningRate);
                TFloat32 power1 = TFloat32.scalarOf((float) Math.pow(beta1, (double) steps));
                TFloat32 power2 = TFloat32.scalarOf((float) Math.pow(BETA2, (double) steps))) {
            return runner.feed(rate, rateValue)
                    .feed(beta1Power, power1)
                    .feed(beta2Power, power2)
                    .run();
        }
    }

    private static Placeholder<TFloat32> scalar(Ops tf) {
        return tf.placeholder(TFloat32.class, Placeholder.shape(Shape.scalar()));
    }
}

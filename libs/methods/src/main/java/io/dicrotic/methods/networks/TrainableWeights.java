package io.dicrotic.methods.networks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tensorflow.Operand;
import org.tensorflow.Result;
import org.tensorflow.Session;
import org.tensorflow.ndarray.Shape;
import org.tensorflow.ndarray.buffer.DataBuffers;
import org.tensorflow.op.Op;
import org.tensorflow.op.Ops;
import org.tensorflow.op.core.Variable;
import org.tensorflow.types.family.TFloating;

/** A graph's variables. Their first values come from a seeded generator here, not from TensorFlow's. */
public final class TrainableWeights<T extends TFloating> implements Weights<T> {
    private final Ops tf;
    private final Class<T> type;
    private final Random random;
    private final Map<String, Variable<T>> variables = new LinkedHashMap<>();
    private final List<Op> initialisers = new ArrayList<>();

    public TrainableWeights(Ops tf, Class<T> type, long seed) {
        this.tf = tf;
        this.type = type;
        this.random = new Random(seed);
    }

    @Override
    public Operand<T> get(String name, double deviation, long... shape) {
        return variables.computeIfAbsent(name, unused -> {
            float[] values = new float[(int) Shape.of(shape).size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) (deviation * random.nextGaussian());
            }
            return variable(
                    Shape.of(shape), tf.dtypes.cast(tf.constant(Shape.of(shape), DataBuffers.of(values)), type));
        });
    }

    /** A variable of zeros that is not a weight: an optimiser's state. */
    Variable<T> zeros(Shape shape) {
        return variable(shape, tf.zeros(tf.constant(shape.asArray()), type));
    }

    /** The weights whose names start with a prefix, in the order in which they were made. */
    public List<Variable<T>> under(String prefix) {
        return variables.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .map(Map.Entry::getValue)
                .toList();
    }

    public void initialise(Session session) {
        Session.Runner runner = session.runner();
        initialisers.forEach(runner::addTarget);
        runner.run().close();
    }

    /** The present values of the weights whose names start with a prefix. */
    public Map<String, float[]> snapshot(Session session, String prefix) {
        List<String> names = variables.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .toList();
        Session.Runner runner = session.runner();
        under(prefix).forEach(runner::fetch);
        try (Result result = runner.run()) {
            return IntStream.range(0, names.size())
                    .boxed()
                    .collect(Collectors.toMap(names::get, i -> Tensors.flat(result.get(i))));
        }
    }

    private Variable<T> variable(Shape shape, Operand<T> first) {
        Variable<T> variable = tf.variable(shape, type);
        initialisers.add(tf.assign(variable, first));
        return variable;
    }
}

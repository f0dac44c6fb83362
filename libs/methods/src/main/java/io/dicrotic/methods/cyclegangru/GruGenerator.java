package io.dicrotic.methods.cyclegangru;

import io.dicrotic.methods.networks.Architecture;
import io.dicrotic.methods.networks.Gru;
import io.dicrotic.methods.networks.Initialiser;
import io.dicrotic.methods.networks.Layers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tensorflow.Operand;
import org.tensorflow.Output;
import org.tensorflow.ndarray.Shape;
import org.tensorflow.op.Ops;
import org.tensorflow.op.linalg.MatMul;
import org.tensorflow.types.family.TFloating;

/**
 * Two bidirectional GRU layers, a linear layer and tanh.
 *
 * @param stride how many samples in a row the GRUs read, and answer with, at each of their steps
 */
public record GruGenerator(int units, int stride, int outputChannels) implements Architecture {
    private static final int DEPTH = 2;

    private record Layer<T extends TFloating>(Gru<T> onward, Gru<T> reversed) {}

    @Override
    public boolean isUnrolled() {
        return true;
    }

    @Override
    public <T extends TFloating> Operand<T> apply(Layers<T> layers, String name, Operand<T> input) {
        Ops tf = layers.tf();
        long length = input.shape().get(1);
        Operand<T> sequence = byTime(tf, input);
        Deque<Layer<T>> topFirst = new ArrayDeque<>();
        for (int depth = 1; depth <= DEPTH; depth++) {
            Layer<T> layer = new Layer<>(
                    new Gru<>(layers, name + "/gru" + depth, sequence, units, false),
                    new Gru<>(layers, name + "/gru" + depth + "-reversed", sequence, units, true));
            topFirst.push(layer);
            sequence =
                    tf.concat(List.of(layer.onward().output(), layer.reversed().output()), tf.constant(2));
        }
        long width = (long) stride * outputChannels;
        Initialiser uniform = Initialiser.uniform(1 / Math.sqrt(2.0 * units));
        Operand<T> kernel = layers.weights().get(name + "/out/kernel", uniform, 2L * units, width);
        Operand<T> bias = layers.weights().get(name + "/out/bias", uniform, width);
        Operand<T> states = tf.reshape(sequence, tf.array(-1, 2 * units));
        Operand<T> rows = tf.math.tanh(tf.nn.biasAdd(tf.linalg.matMul(states, kernel), bias));
        Operand<T> output = byWindow(tf, tf.reshape(rows, tf.array(length / stride, -1, width)), length);
        return layers.tape().add(output, (atOutput, gradientAt) -> {
            Operand<T> atSums = tf.math.tanhGrad(rows, tf.reshape(byTime(tf, atOutput), tf.array(-1, width)));
            gradientAt.accept(kernel, tf.linalg.matMul(states, atSums, MatMul.transposeA(true)));
            gradientAt.accept(bias, tf.nn.biasAddGrad(atSums));
            Operand<T> at = tf.reshape(
                    tf.linalg.matMul(atSums, kernel, MatMul.transposeB(true)),
                    tf.array(length / stride, -1, 2L * units));
            for (Layer<T> layer : topFirst) {
                List<Output<T>> halves = tf.split(tf.constant(2), at, 2L).output();
                at = tf.math.add(
                        layer.onward().backward(halves.get(0), gradientAt),
                        layer.reversed().backward(halves.get(1), gradientAt));
            }
            gradientAt.accept(input, byWindow(tf, at, length));
        });
    }

    /** From [batch, samples, channels] to [steps, batch, features]. */
    private <T extends TFloating> Operand<T> byTime(Ops tf, Operand<T> windows) {
        Shape shape = windows.shape();
        return tf.linalg.transpose(
                tf.reshape(windows, tf.array(-1, shape.get(1) / stride, stride * shape.get(2))), tf.array(1, 0, 2));
    }

    /** The reverse of {@link #byTime}. */
    private <T extends TFloating> Operand<T> byWindow(Ops tf, Operand<T> steps, long length) {
        return tf.reshape(
                tf.linalg.transpose(steps, tf.array(1, 0, 2)),
                tf.array(-1, length, steps.shape().get(2) / stride));
    }
}

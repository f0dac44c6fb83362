package io.dicrotic.methods.networks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.tensorflow.Operand;
import org.tensorflow.op.Ops;
import org.tensorflow.op.linalg.MatMul;
import org.tensorflow.op.nn.GRUBlockCell;
import org.tensorflow.op.nn.GRUBlockCellGrad;
import org.tensorflow.types.family.TFloating;

/**
 * One direction of a GRU layer (Cho et al., 2014), unrolled over a sequence of shape [time, batch, features]. The reset gate
 * acts before the candidate's matrix product, as in that paper; PyTorch's acts after it. TensorFlow has the cell in single
 * precision only.
 */
public final class Gru<T extends TFloating> {
    private final Ops tf;
    private final Operand<T> sequence;
    private final List<Operand<T>> inputs;
    private final boolean reversed;
    private final Part<T> gates;
    private final Part<T> candidate;

    /** These two are by time, whichever way the layer runs. */
    private final List<GRUBlockCell<T>> cells = new ArrayList<>();

    private final List<Operand<T>> statesBefore = new ArrayList<>();

    /** The weights of the two gates or of the candidate. The cell takes both matrices as one. */
    private record Part<T extends TFloating>(
            Operand<T> ofInput, Operand<T> ofState, Operand<T> bias, Operand<T> joined) {}

    public Gru(Layers<T> layers, String name, Operand<T> sequence, int units, boolean reversed) {
        this.tf = layers.tf();
        this.sequence = sequence;
        this.reversed = reversed;
        inputs = steps(sequence);
        gates = part(layers, name + "/gates", sequence.shape().get(2), units, 2);
        candidate = part(layers, name + "/candidate", sequence.shape().get(2), units, 1);
        Operand<T> state =
                tf.tile(tf.zerosLike(tf.slice(inputs.get(0), tf.array(0, 0), tf.array(-1, 1))), tf.array(1, units));
        for (int step = 0; step < inputs.size(); step++) {
            GRUBlockCell<T> cell = tf.nn.gRUBlockCell(
                    inputs.get(timeOf(step)),
                    state,
                    gates.joined(),
                    candidate.joined(),
                    gates.bias(),
                    candidate.bias());
            cells.add(cell);
            statesBefore.add(state);
            state = cell.h();
        }
        if (reversed) {
            Collections.reverse(cells);
            Collections.reverse(statesBefore);
        }
    }

    /** Its states, of shape [time, batch, units]. */
    public Operand<T> output() {
        return stacked(cells, GRUBlockCell::h);
    }

    /** Back-propagation through time. Hands on the weights' gradients, and returns the input's. */
    public Operand<T> backward(Operand<T> atOutput, BiConsumer<Operand<T>, Operand<T>> gradientAt) {
        List<Operand<T>> fromAbove = steps(atOutput);
        List<GRUBlockCellGrad<T>> gradients = new ArrayList<>();
        for (int step = cells.size() - 1; step >= 0; step--) {
            int time = timeOf(step);
            Operand<T> atState = gradients.isEmpty()
                    ? fromAbove.get(time)
                    : tf.math.add(
                            fromAbove.get(time),
                            gradients.get(gradients.size() - 1).dHPrev());
            GRUBlockCell<T> cell = cells.get(time);
            gradients.add(tf.nn.gRUBlockCellGrad(
                    inputs.get(time),
                    statesBefore.get(time),
                    gates.joined(),
                    candidate.joined(),
                    gates.bias(),
                    candidate.bias(),
                    cell.r(),
                    cell.u(),
                    cell.c(),
                    atState));
        }
        if (!reversed) {
            Collections.reverse(gradients);
        }
        // One large product over all times is much quicker than a small one at each.
        Operand<T> before = tf.stack(statesBefore);
        handOn(gates, before, stacked(gradients, GRUBlockCellGrad::dRBarUBar), gradientAt);
        handOn(
                candidate,
                tf.math.mul(before, stacked(cells, GRUBlockCell::r)),
                stacked(gradients, GRUBlockCellGrad::dCBar),
                gradientAt);
        return stacked(gradients, GRUBlockCellGrad::dX);
    }

    /** PyTorch's first values, but for the recurrent matrices, which are orthogonal. */
    private static <T extends TFloating> Part<T> part(
            Layers<T> layers, String name, long features, int units, long count) {
        Initialiser uniform = Initialiser.uniform(1 / Math.sqrt(units));
        Operand<T> ofInput = layers.weights().get(name + "/input", uniform, features, count * units);
        Operand<T> ofState = layers.weights().get(name + "/state", Initialiser.orthogonal(), units, count * units);
        return new Part<>(
                ofInput,
                ofState,
                layers.weights().get(name + "/bias", uniform, count * units),
                layers.tf().concat(List.of(ofInput, ofState), layers.tf().constant(0)));
    }

    private void handOn(
            Part<T> part, Operand<T> states, Operand<T> atSums, BiConsumer<Operand<T>, Operand<T>> gradientAt) {
        Operand<T> rows = rows(atSums);
        gradientAt.accept(part.ofInput(), tf.linalg.matMul(rows(sequence), rows, MatMul.transposeA(true)));
        gradientAt.accept(part.ofState(), tf.linalg.matMul(rows(states), rows, MatMul.transposeA(true)));
        gradientAt.accept(part.bias(), tf.nn.biasAddGrad(rows));
    }

    private Operand<T> rows(Operand<T> x) {
        return tf.reshape(x, tf.array(-1, x.shape().get(2)));
    }

    private int timeOf(int step) {
        return reversed ? inputs.size() - 1 - step : step;
    }

    private List<Operand<T>> steps(Operand<T> x) {
        return List.copyOf(tf.unstack(x, x.shape().get(0)).output());
    }

    private <S> Operand<T> stacked(List<S> steps, Function<S, Operand<T>> part) {
        return tf.stack(steps.stream().map(part).toList());
    }
}

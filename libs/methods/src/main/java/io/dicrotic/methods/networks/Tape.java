package io.dicrotic.methods.networks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tensorflow.Operand;
import org.tensorflow.Output;
import org.tensorflow.op.Ops;
import org.tensorflow.op.core.Gradients;
import org.tensorflow.op.core.Variable;
import org.tensorflow.types.family.TFloating;

/**
 * The passes through networks that bring their own gradient. TensorFlow's would give an unrolled GRU a dozen operations
 * and a copy of its weights' gradient at every time step. Each pass reads a plain input or another pass's output, and in a
 * graph with such passes they alone use the weights to be trained.
 */
public final class Tape<T extends TFloating> {
    private final Ops tf;
    private final List<Pass<T>> passes = new ArrayList<>();

    /** From a loss's gradient at a pass's output, hands on that at its input and at each of its weights. */
    public interface Backward<T extends TFloating> {
        void apply(Operand<T> atOutput, BiConsumer<Operand<T>, Operand<T>> gradientAt);
    }

    private record Pass<T extends TFloating>(Operand<T> output, Backward<T> backward) {}

    public Tape(Ops tf) {
        this.tf = tf;
    }

    /** Returns the output to go on with, through which TensorFlow's own gradients do not pass. */
    public Operand<T> add(Operand<T> output, Backward<T> backward) {
        Operand<T> end = tf.stopGradient(output);
        passes.add(new Pass<>(end, backward));
        return end;
    }

    /** A loss's gradient at each variable. The loss must read every pass's output. */
    public List<Operand<T>> gradients(Operand<T> loss, List<Variable<T>> variables) {
        if (passes.isEmpty()) {
            Gradients own = tf.gradients(loss, variables);
            return IntStream.range(0, variables.size())
                    .<Operand<T>>mapToObj(own::dy)
                    .toList();
        }
        Gradients direct = tf.gradients(loss, passes.stream().map(Pass::output).toList());
        Map<Output<T>, Operand<T>> sums = new HashMap<>();
        BiConsumer<Operand<T>, Operand<T>> gradientAt =
                (at, gradient) -> sums.merge(at.asOutput(), gradient, (a, b) -> tf.math.add(a, b));
        for (int i = passes.size() - 1; i >= 0; i--) {
            Pass<T> pass = passes.get(i);
            gradientAt.accept(pass.output(), direct.dy(i));
            pass.backward().apply(requireNonNull(sums.get(pass.output().asOutput())), gradientAt);
        }
        return variables.stream()
                .map(variable -> requireNonNull(sums.get(variable.asOutput())))
                .toList();
    }
}

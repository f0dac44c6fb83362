package io.dicrotic.methods.networks;

import java.util.stream.IntStream;
import org.tensorflow.Operand;
import org.tensorflow.op.Ops;
import org.tensorflow.types.family.TFloating;

/** Losses, each the mean over all its elements. */
public record Losses<T extends TFloating>(Layers<T> layers) {
    public Operand<T> absolute(Operand<T> a, Operand<T> b) {
        return mean(tf().math.abs(tf().math.sub(a, b)));
    }

    /** The log loss of calling logits real: -log sigmoid(x), in a form that cannot overflow. */
    public Operand<T> logReal(Operand<T> logits) {
        return mean(tf().math.softplus(tf().math.neg(logits)));
    }

    /** The log loss of calling logits fake: -log (1 - sigmoid(x)). */
    public Operand<T> logFake(Operand<T> logits) {
        return mean(tf().math.softplus(logits));
    }

    public Operand<T> sum(Operand<T> a, Operand<T> b) {
        return tf().math.add(a, b);
    }

    public Operand<T> times(double weight, Operand<T> loss) {
        return tf().math.mul(layers.scalar(weight), loss);
    }

    private Operand<T> mean(Operand<T> x) {
        return tf().math
                .mean(
                        x,
                        tf().constant(IntStream.range(0, x.shape().numDimensions())
                                .toArray()));
    }

    private Ops tf() {
        return layers.tf();
    }
}

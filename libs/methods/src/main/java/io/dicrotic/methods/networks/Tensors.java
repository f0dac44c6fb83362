package io.dicrotic.methods.networks;

import java.util.Arrays;
import org.tensorflow.Tensor;
import org.tensorflow.ndarray.Shape;
import org.tensorflow.ndarray.buffer.DataBuffers;
import org.tensorflow.op.Ops;
import org.tensorflow.op.core.Placeholder;
import org.tensorflow.types.TFloat32;

/** Moves batches of one-channel windows between Java arrays and tensors of shape [batch, time, 1]. */
public final class Tensors {
    private Tensors() {}

    public static Placeholder<TFloat32> windowsPlaceholder(Ops tf, int length) {
        return tf.placeholder(TFloat32.class, Placeholder.shape(Shape.of(Shape.UNKNOWN_SIZE, length, 1)));
    }

    public static TFloat32 of(float[][] windows) {
        return TFloat32.tensorOf(Shape.of(windows.length, windows[0].length, 1), DataBuffers.of(joined(windows)));
    }

    public static float[][] windows(Tensor tensor) {
        return split(flat(tensor), (int) tensor.shape().get(0));
    }

    static float[] flat(Tensor tensor) {
        float[] values = new float[(int) tensor.size()];
        tensor.asRawTensor().data().asFloats().read(values);
        return values;
    }

    static float[] joined(float[][] windows) {
        int length = windows[0].length;
        float[] values = new float[windows.length * length];
        for (int i = 0; i < windows.length; i++) {
            System.arraycopy(windows[i], 0, values, i * length, length);
        }
        return values;
    }

    static float[][] split(float[] values, int count) {
        int length = values.length / count;
        float[][] windows = new float[count][];
        Arrays.setAll(windows, i -> Arrays.copyOfRange(values, i * length, (i + 1) * length));
        return windows;
    }
}

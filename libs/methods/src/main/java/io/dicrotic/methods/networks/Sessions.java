package io.dicrotic.methods.networks;

import org.tensorflow.Graph;
import org.tensorflow.Operand;
import org.tensorflow.Result;
import org.tensorflow.Session;
import org.tensorflow.proto.ConfigProto;
import org.tensorflow.proto.RewriterConfig;
import org.tensorflow.types.TFloat32;

/** Opens TensorFlow sessions whose results repeat. */
public final class Sessions {
    private Sessions() {}

    /** Each operation uses every core, but one runs at a time: otherwise the order of sums varies from run to run. */
    public static Session repeatable(Graph graph) {
        ConfigProto.Builder config = ConfigProto.newBuilder().setInterOpParallelismThreads(-1);
        // With oneDNN, this pass fuses a bias into an activation whose gradient still needs it, and fails.
        config.getGraphOptionsBuilder().getRewriteOptionsBuilder().setRemapping(RewriterConfig.Toggle.OFF);
        return new Session(graph, config.build());
    }

    public static float[][] apply(
            Session session, Operand<TFloat32> input, Operand<TFloat32> output, float[][] windows) {
        try (TFloat32 batch = Tensors.of(windows);
                Result result =
                        session.runner().feed(input, batch).fetch(output).run()) {
            return Tensors.windows(result.get(0));
        }
    }
}

package io.dicrotic.benchmarks;

import io.dicrotic.methods.networks.Natives;
import io.dicrotic.methods.networks.Sessions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tensorflow.Graph;
import org.tensorflow.Operand;
import org.tensorflow.Session;
import org.tensorflow.op.Op;
import org.tensorflow.op.Ops;
import org.tensorflow.types.TFloat32;

/** The host's peak in single precision: each core multiplies square matrices of its own, so that none waits for another. */
final class MatrixProducts implements Work {
    private static final int SIZE = 1024;
    private static final int PRODUCTS_A_CORE = 12;

    private final int cores = Runtime.getRuntime().availableProcessors();
    private final Session session;
    private final List<Op> chains;

    MatrixProducts() {
        Graph graph = Natives.newGraph();
        Ops tf = Ops.create(graph);
        chains = Stream.generate(() -> chain(tf)).limit(cores).toList();
        session = Sessions.sideBySide(graph, cores);
    }

    @Override
    public Map<String, Double> round() {
        Session.Runner runner = session.runner();
        chains.forEach(runner::addTarget);
        long began = System.nanoTime();
        runner.run().close();
        return Map.of("gflops", 2e-9 * Math.pow(SIZE, 3) * PRODUCTS_A_CORE * cores / Contestant.secondsSince(began));
    }

    private static Op chain(Ops tf) {
        Operand<TFloat32> matrix = tf.fill(tf.array(SIZE, SIZE), tf.constant(1f / SIZE));
        Operand<TFloat32> product = matrix;
        for (int i = 0; i < PRODUCTS_A_CORE; i++) {
            product = tf.linalg.matMul(product, matrix);
        }
        return product;
    }
}

package io.dicrotic.methods.fourier;

import io.dicrotic.methods.regression.Rows;
import io.dicrotic.methods.regression.Vectors;
import io.dicrotic.signal.Waveform;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far a beat lies from the nearest of some training beats, in their modes and their period.
 *
 * @param usualDistance that which 99 % of the other training subjects' beats stay within
 */
record Familiarity(InputCode code, double[][] known, double usualDistance) {
    private static final double USUAL_SHARE = 0.99;
    private static final int MOST_KNOWN = 500;

    /** {@code unscaled} holds the inputs' features, in the order of the rows. */
    static Familiarity fit(InputCode code, double[][] unscaled, Rows rows, long seed) {
        Rows scaled = new Rows(
                IntStream.range(0, rows.size())
                        .mapToObj(
                                i -> new Rows.Row(rows.all().get(i).subject(), code.scale(unscaled[i]), new double[0]))
                        .toList(),
                new double[0]);
        List<Rows> halves = scaled.sample(2 * MOST_KNOWN, seed).folds(2, seed);
        double[][] known = halves.get(0).all().stream().map(Rows.Row::features).toArray(double[][]::new);
        double[] distances = halves.get(halves.size() - 1).all().stream()
                .mapToDouble(row -> nearest(known, row.features()))
                .sorted()
                .toArray();
        double usual = distances[(int) (USUAL_SHARE * distances.length)];
        return new Familiarity(code, known, usual > 0 ? usual : 1);
    }

    /** The distance in units of the usual one. */
    double novelty(List<Waveform> inputs) {
        return nearest(known, code.encode(inputs)) / usualDistance;
    }

    private static double nearest(double[][] known, double[] features) {
        return Math.sqrt(Arrays.stream(known)
                .mapToDouble(other -> Vectors.squaredDistance(other, features))
                .min()
                .orElseThrow());
    }
}

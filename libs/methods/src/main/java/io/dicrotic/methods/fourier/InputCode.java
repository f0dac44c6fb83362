package io.dicrotic.methods.fourier;

import io.dicrotic.methods.regression.Vectors;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.periodic.Modes;
import java.util.Arrays;
import java.util.List;

/** Turns input beats into scaled features: each channel's modes in turn, and then perhaps the period. */
record InputCode(int modes, boolean withPeriod, double[] centres, double[] factors) {
    static double[] unscaled(List<Waveform> inputs, int modes, boolean withPeriod) {
        int size = Modes.size(modes);
        double[] features = new double[inputs.size() * size + (withPeriod ? 1 : 0)];
        for (int i = 0; i < inputs.size(); i++) {
            System.arraycopy(Modes.of(inputs.get(i).samples(), modes), 0, features, i * size, size);
        }
        if (withPeriod) {
            features[features.length - 1] = inputs.get(0).durationSeconds();
        }
        return features;
    }

    /** Under either scaling the features' mean variance is about 1, whatever the channels' units. */
    static InputCode fit(double[][] unscaled, int modes, boolean withPeriod, FourierSettings.Scaling scaling) {
        double[] deviations = Vectors.deviations(unscaled);
        double[] wanted = new double[deviations.length];
        Arrays.fill(wanted, 1);
        if (scaling == FourierSettings.Scaling.ROOT) {
            int size = Modes.size(modes);
            for (int from = 0; from + size <= wanted.length; from += size) {
                double mean =
                        Arrays.stream(deviations, from, from + size).average().orElseThrow();
                for (int i = from; i < from + size && mean > 0; i++) {
                    wanted[i] = Math.sqrt(deviations[i] / mean);
                }
            }
            if (withPeriod) {
                // The period counts as much as the strongest mode.
                wanted[wanted.length - 1] = Arrays.stream(wanted).max().orElseThrow();
            }
        }
        Arrays.setAll(wanted, i -> deviations[i] > 0 ? wanted[i] / deviations[i] : 0);
        return new InputCode(modes, withPeriod, Vectors.means(unscaled), wanted);
    }

    double[] encode(List<Waveform> inputs) {
        return scale(unscaled(inputs, modes, withPeriod));
    }

    double[] scale(double[] unscaled) {
        double[] scaled = new double[unscaled.length];
        Arrays.setAll(scaled, i -> (unscaled[i] - centres[i]) * factors[i]);
        return scaled;
    }
}

package io.dicrotic.signal.filters;

import io.dicrotic.signal.Samples;
import io.dicrotic.signal.Waveform;
import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * A band-pass without delay, applied by FFT block by block.
 *
 * <p>Its kernel is a Hann-windowed sinc of finite length. Unlike one FFT over a whole recording, an output sample
 * therefore depends only on input within {@link #reachSeconds()} of it, however long the recording is.
 *
 * @param lowHz the lower edge, or 0 for a low-pass
 */
public record FftFilter(double lowHz, double highHz) {
    private static final double LOW_PASS_REACH_SECONDS = 2;
    private static final double REACH_IN_PERIODS = 2;

    public double reachSeconds() {
        return lowHz > 0 ? Math.max(LOW_PASS_REACH_SECONDS, REACH_IN_PERIODS / lowHz) : LOW_PASS_REACH_SECONDS;
    }

    /** Filters a waveform that has no missing samples. Its ends are continued by mirroring. */
    public Waveform apply(Waveform waveform) {
        float[] samples = waveform.samples();
        int reach = (int) Math.ceil(reachSeconds() * waveform.rateHz());
        int size = Integer.highestOneBit(8 * reach);
        DoubleFFT_1D fft = new DoubleFFT_1D(size);
        double[] response = new double[size];
        addLowPass(response, reach, Math.min(0.5, highHz / waveform.rateHz()), 1);
        if (lowHz > 0) {
            addLowPass(response, reach, lowHz / waveform.rateHz(), -1);
        }
        fft.realForward(response);

        float[] filtered = new float[samples.length];
        double[] block = new double[size];
        for (int start = 0; start < samples.length; start += size - 2 * reach) {
            for (int i = 0; i < size; i++) {
                block[i] = samples[Samples.mirrored(start - reach + i, samples.length)];
            }
            fft.realForward(block);
            // The kernel is symmetric, so its spectrum is real. Places 0 and 1 hold the mean and the Nyquist term.
            for (int i = 0; i < size; i++) {
                block[i] *= response[i < 2 ? i : i & ~1];
            }
            fft.realInverse(block, true);
            for (int i = 0; i < size - 2 * reach && start + i < samples.length; i++) {
                filtered[start + i] = (float) block[reach + i];
            }
        }
        return waveform.with(filtered);
    }

    /** Adds a low-pass kernel centred on index 0, scaled so that a constant passes (or cancels) exactly. */
    private static void addLowPass(double[] kernel, int reach, double cyclesPerSample, int sign) {
        double[] taps = new double[2 * reach + 1];
        Arrays.setAll(
                taps, i -> Resampler.windowedSinc(2 * cyclesPerSample * (i - reach), (i - reach) / (reach + 1.0)));
        double sum = Arrays.stream(taps).sum();
        for (int i = 0; i < taps.length; i++) {
            kernel[Math.floorMod(i - reach, kernel.length)] += sign * taps[i] / sum;
        }
    }
}

package io.dicrotic.methods.continuous;

import io.dicrotic.signal.Samples;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Runs a fixed-length translation over a wave of any length, cross-fading overlapping windows so that no seam shows. */
public final class Stitcher {
    private static final int OVERLAPS = 4;
    private static final int WINDOWS_PER_BATCH = 64;

    private Stitcher() {}

    /** Windows that reach past the wave's ends are filled by mirroring. {@code window} is a multiple of four. */
    public static float[] apply(float[] wave, int window, UnaryOperator<float[][]> translate) {
        int hop = window / OVERLAPS;
        int[] starts = IntStream.iterate(
                        -window / 2, start -> start <= Math.max(0, wave.length - window / 2), start -> start + hop)
                .toArray();
        float[] fade = new float[window];
        for (int i = 0; i < window; i++) {
            fade[i] = (float) Math.pow(Math.sin(Math.PI * (i + 0.5) / window), 2);
        }
        float[] sum = new float[wave.length];
        float[] weight = new float[wave.length];
        for (int first = 0; first < starts.length; first += WINDOWS_PER_BATCH) {
            float[][] batch = new float[Math.min(WINDOWS_PER_BATCH, starts.length - first)][window];
            for (int w = 0; w < batch.length; w++) {
                for (int i = 0; i < window; i++) {
                    batch[w][i] = wave[Samples.mirrored(starts[first + w] + i, wave.length)];
                }
            }
            float[][] translated = translate.apply(batch);
            for (int w = 0; w < batch.length; w++) {
                int start = starts[first + w];
                for (int i = Math.max(0, -start); i < window && start + i < wave.length; i++) {
                    sum[start + i] += fade[i] * translated[w][i];
                    weight[start + i] += fade[i];
                }
            }
        }
        for (int i = 0; i < sum.length; i++) {
            sum[i] /= weight[i];
        }
        return sum;
    }
}

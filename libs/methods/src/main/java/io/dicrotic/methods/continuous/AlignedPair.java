package io.dicrotic.methods.continuous;

import io.dicrotic.methods.Example;
import io.dicrotic.methods.Task;
import io.dicrotic.signal.Samples;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.beats.Delay;
import io.dicrotic.signal.filters.FftFilter;
import java.util.List;

/**
 * A recording's filtered input and target at the working rate, with the monitor's delay between them removed.
 *
 * @param delaySamples how much later the input came
 * @param stretches the runs of usable windows, in which both arrays are valid
 */
public record AlignedPair(float[] input, float[] target, int delaySamples, List<Stretch> stretches) {
    private static final FftFilter SLOPE_BAND = new FftFilter(0, 10);

    /** Samples from {@code from}, up to but not including {@code to}. */
    public record Stretch(int from, int to) {}

    public static AlignedPair of(Example example, Task task, FftFilter inputFilter, FftFilter targetFilter) {
        Waveform input = ContinuousModel.atWorkingRate(
                example.recording().waveform(task.inputs().get(0)));
        Waveform target = ContinuousModel.atWorkingRate(
                example.recording().waveform(task.targets().get(0)));
        List<Span> usable = example.screening().usable();
        int delay = Delay.between(upstrokes(target), upstrokes(input), usable).samples();

        // The target moves onto the input's clock.
        float[] filtered = targetFilter.apply(target).samples();
        float[] moved = new float[input.length()];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = filtered[Samples.mirrored(i - delay, filtered.length)];
        }
        List<Stretch> stretches = Span.merged(usable).stream()
                .map(span -> new Stretch(
                        input.indexAt(span.startSeconds()) + Math.max(0, delay),
                        input.indexAt(span.endSeconds()) + Math.min(0, delay)))
                .toList();
        return new AlignedPair(inputFilter.apply(input).samples(), moved, delay, stretches);
    }

    /** The rising slope alone. Matching upstrokes, unlike whole waves, does not depend on how the two shapes differ. */
    private static Waveform upstrokes(Waveform wave) {
        float[] smooth = SLOPE_BAND.apply(wave).samples();
        float[] rise = new float[smooth.length];
        for (int i = 1; i < rise.length; i++) {
            rise[i] = Math.max(0, smooth[i] - smooth[i - 1]);
        }
        return wave.with(rise);
    }
}

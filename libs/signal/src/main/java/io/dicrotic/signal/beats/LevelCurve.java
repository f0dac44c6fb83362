package io.dicrotic.signal.beats;

import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.quality.Screening;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Levels measured in some windows, joined by straight lines between the windows' centres. */
public final class LevelCurve {
    private final double[] centresSeconds;
    private final List<Levels> levels;

    private LevelCurve(List<Span> windows, Function<Span, Levels> measure) {
        centresSeconds = windows.stream()
                .mapToDouble(window -> (window.startSeconds() + window.endSeconds()) / 2)
                .toArray();
        levels = windows.stream().map(measure).toList();
    }

    /**
     * Gives a gapless wave the wanted systolic and diastolic values, by a gain and an offset that change smoothly from
     * window to window. The windows are in order, and there is at least one.
     */
    public static float[] stretch(Waveform wave, List<Span> windows, Function<Span, Levels> wanted) {
        LevelCurve from = new LevelCurve(windows, window -> Levels.of(wave.slice(window)));
        LevelCurve to = new LevelCurve(windows, wanted);
        float[] stretched = new float[wave.length()];
        for (int i = 0; i < stretched.length; i++) {
            double seconds = i / wave.rateHz();
            double pulse = from.at(seconds, Levels::pulse);
            double share = pulse > 0 ? (wave.samples()[i] - from.at(seconds, Levels::diastolic)) / pulse : 0.5;
            stretched[i] = (float) (to.at(seconds, Levels::diastolic) + share * to.at(seconds, Levels::pulse));
        }
        return stretched;
    }

    private double at(double seconds, ToDoubleFunction<Levels> level) {
        int found = Arrays.binarySearch(centresSeconds, seconds);
        int next = found >= 0 ? found : -found - 1;
        int before = Math.max(0, next - 1);
        int after = Math.min(centresSeconds.length - 1, next);
        double apart = centresSeconds[after] - centresSeconds[before];
        double share = apart > 0 ? (seconds - centresSeconds[before]) / apart : 0;
        // Across rejected windows each side keeps its own levels: the gain may have changed in between.
        double weight = apart > Screening.WINDOW_SECONDS + 1e-6 ? Math.rint(share) : share;
        return (1 - weight) * level.applyAsDouble(levels.get(before)) + weight * level.applyAsDouble(levels.get(after));
    }
}

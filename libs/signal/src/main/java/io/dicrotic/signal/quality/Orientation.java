package io.dicrotic.signal.quality;

import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.filters.Butterworth;
import io.dicrotic.signal.filters.Gaps;
import io.dicrotic.signal.periodic.SingleBeat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a PPG that is upside down, as raw light intensity is. A pulse rises faster than it falls, so its slope is skewed to the
 * positive side.
 */
public final class Orientation {
    private static final double LOW_HZ = 0.5;
    private static final double HIGH_HZ = 8;
    private static final int MOST_WINDOWS = 40;
    private static final double CLEAR_SKEW = 0.2;
    private static final double LEAST_SHARE = 0.8;

    /** In a poor recording, a window or two may pass for a pulse by chance. */
    private static final int ENOUGH_WINDOWS = 3;

    private Orientation() {}

    /** Whether most windows, and nearly all that hold a pulse, clearly fall faster than they rise. */
    public static boolean isUpsideDown(Waveform ppg, Kind kind) {
        if (ppg.rateHz() < Screening.LEAST_RATE_HZ || ppg.length() == 0) {
            return false;
        }
        List<Waveform> windows = ppg.durationSeconds() <= SingleBeat.LONGEST_SECONDS && kind == Kind.ONE_BEAT
                ? List.of(repeated(ppg))
                : spread(ppg);
        Map<Integer, List<Waveform>> bySkew = windows.stream()
                .filter(window -> Gaps.count(window.samples()) < window.length())
                .collect(Collectors.groupingBy(window -> Integer.signum((int) (skewOfSlope(window) / CLEAR_SKEW))));
        List<Waveform> falling = bySkew.getOrDefault(-1, List.of());
        List<Waveform> rising = bySkew.getOrDefault(1, List.of());
        if (falling.size() <= 2 * rising.size()) {
            return false;
        }
        long turned = pulsesIn(falling);
        return turned >= Math.max(1, Math.min(ENOUGH_WINDOWS, windows.size() / 4))
                && turned >= LEAST_SHARE * (turned + pulsesIn(rising) + pulsesIn(bySkew.getOrDefault(0, List.of())));
    }

    private static long pulsesIn(List<Waveform> windows) {
        return windows.stream()
                .filter(window -> Stream.of(window, window.map(sample -> -sample))
                        .anyMatch(way -> WindowCheck.of(way, new Span(0, way.durationSeconds()))
                                .usable()))
                .count();
    }

    private static List<Waveform> spread(Waveform ppg) {
        int whole = Math.max(1, (int) (ppg.durationSeconds() / Screening.WINDOW_SECONDS));
        int count = Math.min(MOST_WINDOWS, whole);
        return IntStream.range(0, count)
                .mapToObj(i -> ppg.slice(new Span(0, Screening.WINDOW_SECONDS)
                        .shifted(Math.floorDiv((long) i * whole, count) * Screening.WINDOW_SECONDS)))
                .toList();
    }

    private static Waveform repeated(Waveform beat) {
        float[] period = beat.samples();
        float[] window = new float[(int) Math.round(Screening.WINDOW_SECONDS * beat.rateHz())];
        for (int i = 0; i < window.length; i++) {
            window[i] = period[i % period.length];
        }
        return beat.with(window);
    }

    private static double skewOfSlope(Waveform window) {
        float[] smooth =
                Butterworth.bandPass(Gaps.bridged(window), LOW_HZ, HIGH_HZ).samples();
        double squares = 0;
        double cubes = 0;
        for (int i = 1; i < smooth.length; i++) {
            double slope = smooth[i] - smooth[i - 1];
            squares += slope * slope;
            cubes += slope * slope * slope;
        }
        return cubes * Math.sqrt(smooth.length) / Math.pow(squares, 1.5);
    }
}

package io.dicrotic.formats.times;

import io.dicrotic.signal.Series;
import io.dicrotic.signal.spool.Scratch;
import io.dicrotic.signal.spool.Spool;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;

/**
 * The even sampling that a recording's rows stand for.
 *
 * @param places after each gap, the first row and the sample that it is
 */
public record TimeAxis(double startSeconds, double rateHz, NavigableMap<Integer, Long> places) {
    public static TimeAxis even(double rateHz) {
        return new TimeAxis(0, rateHz, Collections.emptyNavigableMap());
    }

    /** A signal's samples, from its rows. */
    public Series place(Series rows, Scratch scratch) {
        if (places.isEmpty()) {
            return rows;
        }
        Spool samples = scratch.spool();
        int from = 0;
        while (from < rows.length()) {
            samples.padTo(places.getOrDefault(from, 0L));
            int to = Math.min(from + Series.BLOCK, Objects.requireNonNullElse(places.higherKey(from), rows.length()));
            samples.add(rows.read(from, to));
            from = to;
        }
        return samples;
    }
}

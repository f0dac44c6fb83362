package io.dicrotic.api.datasets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of a recording, thinned for a plot. Times are seconds from its first sample. */
public record WaveSummary(String recording, List<Trace> traces) {
    /**
     * One channel's lowest and highest sample in each bin; null where a bin has none.
     *
     * @param highest left out where each bin is one sample
     */
    public record Trace(
            String channel,
            String unit,
            double startSeconds,
            double binSeconds,
            float[] lowest,
            float @Nullable [] highest) {}
}

package io.dicrotic.methods;

import io.dicrotic.signal.Recording;
import io.dicrotic.signal.quality.Verdict;
import java.util.List;
import java.util.Map;

/**
 * Estimated waves, NaN where the model gives no answer.
 *
 * @param refused those stretches, in order, each with its reason
 * @param beatsAveraged how many of a continuous input's beats went into one estimated beat; otherwise 0
 * @param beatsRejected the number of its other beats for each reason
 */
public record Estimate(Recording waves, List<Verdict> refused, int beatsAveraged, Map<String, Integer> beatsRejected) {
    public Estimate(Recording waves, List<Verdict> refused) {
        this(waves, refused, 0, Map.of());
    }
}

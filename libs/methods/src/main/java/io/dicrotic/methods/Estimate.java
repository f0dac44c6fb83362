package io.dicrotic.methods;

import io.dicrotic.signal.Recording;
import io.dicrotic.signal.quality.Verdict;
import java.util.List;

/**
 * Estimated waves, NaN where the model gives no answer.
 *
 * @param refused those stretches, in order, each with its reason
 */
public record Estimate(Recording waves, List<Verdict> refused) {}

package io.dicrotic.scoring;

import io.dicrotic.api.training.StudyPoint;
import io.dicrotic.signal.Recording;
import java.util.Map;

/**
 * One test beat with what was estimated for it.
 *
 * @param beat its inputs and references, on one clock
 * @param baselines the trained baselines' estimates, by method
 */
public record BeatTrial(
        Recording beat, Recording model, Map<String, Recording> baselines, Map<StudyPoint, Recording> studies) {}

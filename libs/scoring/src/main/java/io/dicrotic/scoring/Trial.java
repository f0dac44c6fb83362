package io.dicrotic.scoring;

import io.dicrotic.signal.Waveform;
import java.util.Map;

/**
 * One test recording with what was estimated for it. All estimates are on the input's time axis.
 *
 * @param baselines the trained baselines' estimates, by method
 */
public record Trial(
        String recording,
        String subject,
        Waveform input,
        Waveform reference,
        Waveform model,
        Map<String, Waveform> baselines) {}

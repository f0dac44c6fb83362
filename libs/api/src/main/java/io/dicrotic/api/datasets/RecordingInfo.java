package io.dicrotic.api.datasets;

import java.util.Map;

/** One recording of a dataset. Its {@code id} is its name; {@code channels} gives each one's rate in Hz. */
public record RecordingInfo(
        String id,
        String subject,
        String hash,
        double durationSeconds,
        Map<String, Double> channels,
        Quality quality) {}

package io.dicrotic.api.reports;

import org.jspecify.annotations.Nullable;

/**
 * The options of {@code evaluate}.
 *
 * @param version a number, an alias or {@code latest}, the default
 * @param dataset by default, the one that it was trained on
 * @param protocol {@code calibration-free}, the default, {@code calibrated}, {@code per-subject} or {@code reference-scaled}
 */
public record ReportRequest(
        String model,
        @Nullable String version,
        @Nullable String dataset,
        @Nullable String protocol) {}

package io.dicrotic.api.events;

import io.dicrotic.api.State;

/** A report has ended, whether it succeeded or failed. */
public record ReportReady(long reportId, String model, int version, State state) {}

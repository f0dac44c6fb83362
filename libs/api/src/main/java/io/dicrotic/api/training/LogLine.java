package io.dicrotic.api.training;

import java.time.Instant;

/** One line of a run's log. To follow a run, ask for what comes {@code after} the last {@code sequence} seen. */
public record LogLine(long sequence, Instant time, String message) {}

package io.dicrotic.api.events;

import io.dicrotic.api.State;

/** A run has entered a state. */
public record RunChanged(long runId, State state) {}

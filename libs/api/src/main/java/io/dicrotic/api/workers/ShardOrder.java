package io.dicrotic.api.workers;

import io.dicrotic.api.simulations.SimulationRequest;

/** The subjects of a cohort that one worker is to simulate, counted from 0. */
public record ShardOrder(SimulationRequest request, int first, int subjects) {}

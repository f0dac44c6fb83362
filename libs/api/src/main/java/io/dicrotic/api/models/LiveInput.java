package io.dicrotic.api.models;

import io.dicrotic.api.datasets.Wave;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One message to a live estimate.
 *
 * @param waves the next samples of each of the model's inputs: equally many, at one rate
 * @param end whether these are the last, so that the rest is answered at once
 */
public record LiveInput(@Nullable List<Wave> waves, boolean end) {}

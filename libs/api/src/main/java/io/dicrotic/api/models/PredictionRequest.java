package io.dicrotic.api.models;

import io.dicrotic.api.datasets.Waves;
import java.util.List;

/** Recordings to estimate from. Channels that the model does not read are passed over. */
public record PredictionRequest(List<Waves> recordings) {}

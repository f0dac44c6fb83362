package io.dicrotic.api.datasets;

import java.util.List;

/** Some recordings of a dataset, and the channels wanted of each. */
public record BatchRequest(List<String> recordings, List<String> channels) {}

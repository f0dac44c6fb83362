package io.dicrotic.api.datasets;

import java.util.Map;

/** The person behind one or more recordings. */
public record Subject(String id, Map<String, Double> attributes) {}

package io.dicrotic.api.models;

import java.util.Map;

/** The hashes of what one run trained: its model, and each baseline by method. */
public record Bundles(String model, Map<String, String> baselines) {}

package io.dicrotic.api.models;

import java.util.Map;

/** A model's name with its newest version, and the version that each alias points at. */
public record RegisteredModel(String name, ModelVersion latest, Map<String, Integer> aliases) {}

package io.dicrotic.api.events;

/** A dataset has been registered. */
public record DatasetReady(String name, String hash) {}

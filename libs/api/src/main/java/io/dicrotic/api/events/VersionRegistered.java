package io.dicrotic.api.events;

/** A version can be served, and is to be evaluated. */
public record VersionRegistered(String model, int version, long runId, String dataset) {}

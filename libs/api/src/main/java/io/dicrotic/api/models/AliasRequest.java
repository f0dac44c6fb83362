package io.dicrotic.api.models;

/** The version that an alias is to point at. */
public record AliasRequest(int version) {}

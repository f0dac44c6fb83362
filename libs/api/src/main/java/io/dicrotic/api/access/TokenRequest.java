package io.dicrotic.api.access;

/** A new API token: the name that the audit log will show, and {@code viewer}, {@code editor} or {@code admin}. */
public record TokenRequest(String name, String role) {}

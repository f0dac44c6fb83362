package io.dicrotic.api.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An API token. Only its hash is stored, so {@code secret} is given once, when it is made. */
public record ApiToken(
        String name, Role role, Instant createdAt, @Nullable String secret) {}

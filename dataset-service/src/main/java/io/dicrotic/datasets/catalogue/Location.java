package io.dicrotic.datasets.catalogue;

import org.jspecify.annotations.Nullable;

/**
 * Where a recording's stored waves start: in which blob, and after how many bytes.
 *
 * @param overview the blob of its {@link Overviews}, if it is long enough to have one
 */
public record Location(String blob, long offset, @Nullable String overview) {}

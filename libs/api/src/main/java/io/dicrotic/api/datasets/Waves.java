package io.dicrotic.api.datasets;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A recording with its samples. In a request the name and the start may be left out. */
public record Waves(@Nullable String name, double startSeconds, List<Wave> waves) {}

package io.dicrotic.api.training;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code train}. Only {@code model} and {@code dataset} are needed.
 *
 * @param splitFile the text of a split file, {@code subject,role} or {@code subject,fold}
 * @param priority higher runs first
 */
public record RunRequest(
        String model,
        String dataset,
        @Nullable String method,
        @Nullable List<String> input,
        @Nullable List<String> target,
        @Nullable String preset,
        @Nullable Map<String, String> settings,
        @Nullable Long seed,
        @Nullable String split,
        @Nullable String splitFile,
        @Nullable Integer folds,
        @Nullable String experiment,
        @Nullable String device,
        @Nullable Integer priority) {}

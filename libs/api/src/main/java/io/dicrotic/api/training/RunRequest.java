package io.dicrotic.api.training;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code train}. Only {@code model} and {@code dataset} are needed.
 *
 * @param splitFile the text of a split file, {@code subject,role} or {@code subject,fold}
 * @param testWhere a condition on attributes, such as {@code age>65}, that holds for the test subjects
 * @param study any of "modes" and "training-size"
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
        @Nullable String testWhere,
        @Nullable Integer folds,

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) @Nullable
        List<String> study,

        @Nullable String experiment,
        @Nullable String device,
        @Nullable Integer priority) {}

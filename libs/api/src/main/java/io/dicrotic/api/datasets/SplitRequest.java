package io.dicrotic.api.datasets;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How to split a dataset's subjects. At most one of the last four is given; with none, the shares are 70/15/15.
 *
 * @param shares train/validation/test in per cent
 * @param roles each subject's role: train, validation or test
 * @param subjectFolds each subject's fold
 */
public record SplitRequest(
        long seed,
        @Nullable String shares,
        @Nullable Integer folds,
        @Nullable Map<String, String> roles,
        @Nullable Map<String, Integer> subjectFolds) {}

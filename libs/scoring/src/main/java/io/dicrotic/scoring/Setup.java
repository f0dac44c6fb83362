package io.dicrotic.scoring;

import io.dicrotic.signal.InputException;
import io.dicrotic.signal.quality.Flaw;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a report must say of its data and its split.
 *
 * @param target the first, if there are several
 * @param unlistedSubjects those of the dataset that the split left out
 * @param recordingsLackingChannels the test recordings without the model's input or target
 * @param folds 0 for a single split
 * @param testWhere the condition that chose the test subjects, if one did
 * @param attributes those that the model reads
 * @param trials the number that a sweep chose the model among, or 0
 */
public record Setup(
        String target,
        int testSubjects,
        int unlistedSubjects,
        int recordingsLackingChannels,
        int folds,
        @Nullable String testWhere,
        boolean simulated,
        List<String> attributes,
        int trials) {
    InputException nothingToReport(String unit, Map<String, Integer> leftOut) {
        if (leftOut.isEmpty() && recordingsLackingChannels > 0) {
            return new InputException(
                    "A report needs test recordings or rows with both the model's inputs and its targets, and each of the "
                            + recordingsLackingChannels
                            + " lacks some. Name subjects who have both as test subjects, with --split-file.");
        }
        return new InputException("None of the " + testSubjects + " test subjects has a usable " + unit
                + (leftOut.isEmpty() ? "" : " (left out: " + Flaw.counted(leftOut) + ")")
                + ", so there is nothing to report. Use a larger test share, another seed, or --folds.");
    }
}

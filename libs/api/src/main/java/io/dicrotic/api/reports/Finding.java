package io.dicrotic.api.reports;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How well one measure of one target was estimated, in one form for every kind of method. Every subject weighs the same, and an error
 * is the estimate less the reference.
 *
 * @param measure {@code sbp}, {@code dbp}, {@code mean}, {@code highest}, {@code lowest}, {@code wave}, or an attribute's {@code value}
 * @param primary whether the verdict speaks of it
 * @param estimators the model, then the baselines
 * @param byRange the model's errors by the reference's level
 * @param byAttribute the same by the subjects' attributes, for a primary measure
 * @param pairs the model's
 */
public record Finding(
        String target,
        String measure,
        String title,
        String unit,
        boolean primary,
        List<Accuracy> estimators,
        @Nullable Standards standards,
        @Nullable Tracking tracking,
        List<ErrorGroup> byRange,
        List<Breakdown> byAttribute,
        List<Case> pairs) {
    public static final String WAVE = "wave";

    /**
     * One estimator's errors. A whole wave has only its mean absolute error.
     *
     * @param errorSd with the limits of agreement, it allows for a subject's repeated measures
     * @param modelAgainstIt for a baseline
     */
    public record Accuracy(
            String id,
            String title,
            int subjects,
            Figure mae,
            @Nullable Figure meanError,
            @Nullable Figure errorSd,
            @Nullable Figure lowerLimit,
            @Nullable Figure upperLimit,
            @Nullable Contrast modelAgainstIt,
            @Nullable IntervalScore intervals) {}

    /** The share of the references that the 90 % intervals held, and their mean width from end to end. */
    public record IntervalScore(Figure coverage, double width) {}

    /**
     * Which numerical limits the model meets. That is no validation.
     *
     * @param within the shares of errors within 5, 10 and 15 mmHg
     * @param subjectSd the SD of the subjects' mean errors, which ISO 81060-2's second criterion holds to {@code subjectSdLimit}
     */
    public record Standards(
            String bhsGrade,
            List<Double> within,
            boolean isoCriterion1,
            boolean isoCriterion2,
            @Nullable Double subjectSd,
            @Nullable Double subjectSdLimit,
            String ieee1708Grade,
            int subjectsWanted) {}

    /**
     * How well changes away from the cuff reading were followed.
     *
     * @param slope of the estimated change on the true one, over all windows: 1 if followed in full, 0 if the reading is held
     * @param large the windows that are more than 10 mmHg from their reading
     */
    public record Tracking(
            @Nullable Double slope,
            @Nullable Double r,
            @Nullable LargeChanges large) {}

    /** {@code sameDirection} is the share in which the estimate moved the right way; chance gives a half. */
    public record LargeChanges(
            int subjects, int windows, Contrast againstHolding, double sameDirection, String ieee1708Grade) {}

    /** The cases in one range of values. */
    public record ErrorGroup(
            String label,
            int subjects,
            int cases,
            double mae,
            @Nullable Double meanError) {}

    /** One attribute's groups. */
    public record Breakdown(String attribute, List<ErrorGroup> groups) {}

    /**
     * One window, beat or row.
     *
     * @param error for a whole wave, which has no one reference or estimate, the mean absolute error of its samples
     * @param low with {@code high}, the estimate's 90 % interval
     * @param cuff the reading that the model was given
     */
    public record Case(
            String recording,
            String subject,
            @Nullable Double startSeconds,
            @Nullable Float reference,
            @Nullable Float estimate,
            float error,
            @Nullable Float low,
            @Nullable Float high,
            @Nullable Float cuff) {}
}

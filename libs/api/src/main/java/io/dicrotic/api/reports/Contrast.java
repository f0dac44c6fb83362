package io.dicrotic.api.reports;

/**
 * Two estimators on the cases that both answered.
 *
 * @param difference the first one's mean absolute error less the second's
 * @param outcome of the first: {@code better} or {@code worse} if the interval leaves out zero, otherwise {@code no-better}; and
 *     {@code unknown} without an interval
 */
public record Contrast(int subjects, double firstMae, double secondMae, Figure difference, String outcome) {
    public static final String BETTER = "better";
    public static final String WORSE = "worse";
    public static final String NO_BETTER = "no-better";
    public static final String UNKNOWN = "unknown";
}

package io.dicrotic.statistics.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepeatedErrorsTest {
    private static PairedSums subject(double... errors) {
        PairedSums sums = new PairedSums();
        Arrays.stream(errors).forEach(error -> sums.add(100, 100 + error));
        return sums;
    }

    /** By Bland and Altman's analysis of variance: mean squares of 48 between and 2 within give a variance of (48 - 2) / 3 + 2. */
    @Test
    void theLimitsComeFromTheVarianceBetweenAndWithinSubjects() {
        RepeatedErrors errors = RepeatedErrors.of(List.of(subject(-4, -3, -2), subject(0, 1, 2), subject(3, 5, 7)));

        assertThat(errors.deviationOfMeans()).isCloseTo(4, within(1e-9));
        assertThat(errors.upperLimit()).isCloseTo(1 + 1.96 * Math.sqrt(46.0 / 3 + 2), within(1e-9));
    }

    @Test
    void repeatingASubjectsOneErrorNarrowsNothing() {
        assertThat(RepeatedErrors.of(List.of(subject(-3, -3, -3, -3, -3, -3), subject(1), subject(5, 5)))
                        .deviation())
                .isCloseTo(4, within(1e-9));
    }
}

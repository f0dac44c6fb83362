package io.dicrotic.statistics.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConformalTest {
    private static List<double[]> oneEach(int subjects) {
        return IntStream.rangeClosed(1, subjects)
                .mapToObj(score -> new double[] {score})
                .toList();
    }

    /** The usual rule takes the score of rank ⌈0.9 (n + 1)⌉. */
    @ParameterizedTest
    @CsvSource({"8, Infinity", "9, 9", "19, 18", "100, 91"})
    void withOneScoreASubjectItIsSplitConformal(int subjects, double bound) {
        assertThat(Conformal.bound(oneEach(subjects))).isEqualTo(bound);
    }

    @Test
    void aSubjectWithManySmallErrorsCountsOnce() {
        List<double[]> subjects = new ArrayList<>(oneEach(18));
        subjects.add(new double[10_000]);

        assertThat(Conformal.bound(subjects)).isEqualTo(17);
    }
}

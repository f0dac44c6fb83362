package io.dicrotic.statistics.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BootstrapTest {
    /** Student's interval for these 20 values is 10.5 ± 2.093 × 5.916 / √20. */
    @Test
    void theIntervalOfAMeanIsNearStudents() {
        Bootstrap.Interval found = Bootstrap.ofMean(IntStream.rangeClosed(1, 20).asDoubleStream());

        assertThat(new double[] {found.low(), found.value(), found.high()})
                .containsExactly(new double[] {7.73, 10.5, 13.27}, within(0.2));
    }

    @Test
    void itHoldsTheTruthNineteenTimesInTwentyEvenForFewSubjects() {
        Random random = new Random(1);

        assertThat(IntStream.range(0, 600)
                                .mapToObj(trial -> Bootstrap.ofMean(DoubleStream.generate(random::nextGaussian)
                                        .limit(10)))
                                .filter(found -> found.low() < 0 && found.high() > 0)
                                .count()
                        / 600.0)
                .isBetween(0.925, 0.975);
    }

    @Test
    void fourSubjectsGiveNoInterval() {
        assertThat(Bootstrap.ofMean(DoubleStream.of(1, 2, 3, 6)))
                .isEqualTo(new Bootstrap.Interval(3, Double.NaN, Double.NaN));
    }
}

package io.dicrotic.statistics.standards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardsTest {
    /** The first and the last are the standard's own, as papers cite them. */
    @ParameterizedTest
    @CsvSource({"0, 6.95", "5, 4.79", "-5, 4.79"})
    void theSecondCriterionTightensWithTheBias(double bias, double largest) {
        assertThat(Iso81060.largestDeviationOfMeans(bias)).isCloseTo(largest, within(0.02));
        assertThat(Iso81060.meetsSecond(bias, largest - 0.05)).isTrue();
        assertThat(Iso81060.meetsSecond(bias, largest + 0.05)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"5, 8, true", "-5.1, 1, false", "0, 8.1, false", "0, NaN, false"})
    void theFirstCriterionBoundsBiasAndSpread(double bias, double deviation, boolean met) {
        assertThat(Iso81060.meetsFirst(bias, deviation)).isEqualTo(met);
    }

    @Test
    void ieeeGradesEndAtFiveSixAndSeven() {
        assertThat(DoubleStream.of(5, 5.1, 6, 7, 7.1).mapToObj(Ieee1708::grade))
                .containsExactly("A", "B", "B", "C", "D");
    }
}

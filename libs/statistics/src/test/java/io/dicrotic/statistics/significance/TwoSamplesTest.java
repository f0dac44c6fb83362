package io.dicrotic.statistics.significance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are from scipy.stats.levene and scipy.stats.kruskal, version 1.10.1. */
class TwoSamplesTest {
    private static void assertIs(Optional<TwoSamples.Significance> found, double statistic, double p) {
        assertThat(found.orElseThrow().statistic()).isCloseTo(statistic, within(1e-9 * statistic));
        assertThat(found.orElseThrow().p()).isCloseTo(p, within(1e-8 * p));
    }

    @Test
    void smallUnequalSamplesWithTies() {
        double[] a = {1.2, -0.4, 0.3, 2.2, 0.3, -1.1, 0.8, 0.3};
        double[] b = {4.1, -3.0, 0.3, 6.5, 2.2, 5.9, -0.4, 7.7, 3.3, 9.0};
        assertIs(TwoSamples.levene(a, b), 9.980549961040609, 0.006076723909355372);
        assertIs(TwoSamples.kruskalWallis(a, b), 3.359365203761757, 0.06682382275917229);
    }

    @Test
    void aTinyProbabilityKeepsItsDigits() {
        double[] a = IntStream.range(0, 400).mapToDouble(Math::sin).toArray();
        double[] b = IntStream.range(0, 400)
                .mapToDouble(i -> 3 * Math.cos(i * i) + 1)
                .toArray();
        assertIs(TwoSamples.levene(a, b), 663.3886655821045, 6.01556362464845e-107);
        assertIs(TwoSamples.kruskalWallis(a, b), 24.965940168539873, 5.835208448870288e-07);
    }

    @Test
    void constantOrTinySamplesGiveNoAnswer() {
        double[] same = {2, 2, 2, 2};
        assertThat(List.of(
                        TwoSamples.levene(same, same),
                        TwoSamples.kruskalWallis(same, same),
                        TwoSamples.levene(new double[] {1, 2}, same),
                        TwoSamples.kruskalWallis(new double[] {1}, same)))
                .allMatch(Optional::isEmpty);
    }

    @Test
    void bonferroniMultipliesUpToOne() {
        assertThat(new TwoSamples.Significance(5, 0.125).adjustedP(4)).isEqualTo(0.5);
        assertThat(new TwoSamples.Significance(5, 0.125).adjustedP(9)).isEqualTo(1);
    }
}

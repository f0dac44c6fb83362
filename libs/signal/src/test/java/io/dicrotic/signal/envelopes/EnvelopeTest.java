package io.dicrotic.signal.envelopes;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.signal.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvelopeTest {
    private static final float GAP = Float.NaN;

    @Test
    void binsStartAtMultiplesOfTheirWidthAndPassOverMissingSamples() {
        Envelope found = Envelope.of(Series.of(new float[] {9, 9, 1, 5, GAP, GAP, GAP, 2, 7}), 3, 9, 2);

        assertThat(found.from()).isEqualTo(2);
        assertThat(found.lowest()).containsExactly(1, GAP, 2, 7);
        assertThat(found.highest()).containsExactly(5, GAP, 2, 7);
    }

    @Test
    void aStretchBeyondTheEndHasNoBins() {
        assertThat(Envelope.of(Series.of(new float[5]), 5, 5, 2).lowest()).isEmpty();
    }

    @Test
    void oneSampleInAMillionStillShowsInACoarseEnvelope() {
        float[] samples = new float[1_000_000];
        samples[700_001] = 3;
        samples[999_999] = -2;

        Envelope found =
                Envelope.of(Series.of(samples), 0, samples.length, 256).coarser(600_000, samples.length, 131_072);

        assertThat(found.from()).isEqualTo(524_288);
        assertThat(found.highest()).containsExactly(0, 3, 0, 0);
        assertThat(found.lowest()).containsExactly(0, 0, 0, -2);
    }

    @ParameterizedTest
    @CsvSource({"0,1", "1000,1", "1001,2", "4000,4", "4001,8", "2147483647,4194304"})
    void theBinIsTheLeastPowerOfTwoThatFits(int samples, int bin) {
        assertThat(Envelope.binFor(samples, 1000)).isEqualTo(bin);
    }
}

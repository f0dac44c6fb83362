package io.dicrotic.signal.beats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Waveform;
import io.dicrotic.testing.MadeUpSubject;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeasuredPulseTest {
    @Test
    void eachWholeBeatIsFoundOnceAndNoneAcrossAGap() {
        float[] pressure = new MadeUpSubject("a", 72, 130, 75, 0).pressure(125, 60);
        Arrays.fill(pressure, 2500, 3750, Float.NaN);

        List<MeasuredPulse> beats = MeasuredPulse.allOf(new Waveform(Channel.ARTERIAL_LINE, 125, pressure));

        // The 50 s hold 60 beats, less those that the four edges cut.
        assertThat(beats).hasSizeBetween(56, 58).allSatisfy(beat -> {
            assertThat(new double[] {beat.levels().systolic(), beat.levels().diastolic()})
                    .containsExactly(new double[] {130, 75}, within(0.3));
            assertThat(beat.heartRate()).isCloseTo(72, within(4.0));
            assertThat(beat.span().endSeconds() <= 20 || beat.span().startSeconds() >= 30)
                    .isTrue();
        });
        assertThat(beats.stream().map(beat -> beat.span().startSeconds()).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}

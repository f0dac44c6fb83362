package io.dicrotic.signal.copies;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.testing.MadeUpPulse;
import io.dicrotic.testing.MadeUpSubject;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class CopiesTest {
    private static final MadeUpSubject ANN = new MadeUpSubject("ann", 71, 120, 80, 0.2);

    private static Waveform ppg(MadeUpSubject subject, double rateHz, double seconds) {
        return new Waveform(Channel.FINGER_PPG, rateHz, subject.ppg(rateHz, seconds));
    }

    private static Waveform pressure(MadeUpSubject subject) {
        return new Waveform(Channel.ARTERIAL_LINE, 250, subject.pressure(250, 30));
    }

    private static List<String> afterAnn(Waveform... waveforms) {
        Copies copies = new Copies();
        copies.add(Recording.of("ann", ppg(ANN, 250, 30), pressure(ANN)));
        return copies.add(Recording.of("other", waveforms));
    }

    @Test
    void aCopyIsKnownInAnotherOrderRoundingGainRateOrLength() {
        assertThat(afterAnn(pressure(ANN).map(value -> Math.rint(10 * value) / 10), ppg(ANN, 250, 30)))
                .containsExactly("ann");
        assertThat(afterAnn(ppg(ANN, 125, 12).map(value -> 1000 * value + 5))).containsExactly("ann");
    }

    @Test
    void anotherLevelOrRhythmIsNoCopy() {
        assertThat(afterAnn(ppg(ANN, 250, 30), pressure(ANN.raisedBy(1)))).isEmpty();
        assertThat(afterAnn(ppg(new MadeUpSubject("bob", 71.2, 120, 80, 0.2), 250, 30)))
                .isEmpty();
    }

    @Test
    void beatsMustBeEqual() {
        Copies copies = new Copies();
        MadeUpPulse pulse = MadeUpPulse.cohort(1).get(0);
        BiFunction<String, MadeUpPulse, List<String>> add = (name, person) ->
                copies.add(Recording.of(name, new Waveform(Channel.ARTERIAL_LINE, 500, person.aortic()))
                        .asOneBeat());

        assertThat(List.of(add.apply("a", pulse), add.apply("b", pulse.raisedBy(0.01)), add.apply("c", pulse)))
                .containsExactly(List.of(), List.of(), List.of("a"));
    }
}

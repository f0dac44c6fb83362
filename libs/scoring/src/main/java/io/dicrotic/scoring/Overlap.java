package io.dicrotic.scoring;

import io.dicrotic.signal.Hashes;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.copies.SharedStretches;
import io.dicrotic.signal.quality.Screening;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Finds the test subjects whose recordings a model has learnt from, by their content: names and files can differ. Both sides hold the
 * task's channels in its order, and its attributes. docs/reports.md says what is recognised.
 */
public final class Overlap {
    /** Two people can agree in fewer values by chance, so then their names must agree too. */
    private static final int TELLING_VALUES = 4;

    /** One side's recordings, which can be gone through more than once. */
    public interface Source {
        void forEach(Consumer<Recording> consumer);
    }

    private Overlap() {}

    /** The names of those among {@code tested}. {@code attributes} are the task's, which decide if it has no channels. */
    public static Set<String> subjects(Source learnt, Source tested, List<String> attributes) {
        Set<String> prints = new HashSet<>();
        SharedStretches ofLearnt = new SharedStretches();
        SharedStretches ofTested = new SharedStretches();
        Set<String> shared = new TreeSet<>();
        learnt.forEach(recording -> {
            printOf(recording, attributes).ifPresent(prints::add);
            ifContinuous(recording, ofLearnt::note);
        });
        tested.forEach(recording -> {
            if (printOf(recording, attributes).filter(prints::contains).isPresent()
                    || (recording.kind() == Kind.CONTINUOUS
                            && !ofLearnt.foundIn(recording).isEmpty())) {
                shared.add(recording.subject());
            } else {
                ifContinuous(recording, ofTested::note);
            }
        });
        if (!ofTested.isEmpty()) {
            learnt.forEach(recording -> ifContinuous(recording, whole -> shared.addAll(ofTested.foundIn(whole))));
        }
        return shared;
    }

    private static void ifContinuous(Recording recording, Consumer<Recording> consumer) {
        if (recording.kind() == Kind.CONTINUOUS) {
            consumer.accept(recording);
        }
    }

    /** Of a row's values, or of the last channel's samples, so that a beat is known under other noise on its input. */
    private static Optional<String> printOf(Recording recording, List<String> attributes) {
        if (recording.waveforms().isEmpty()) {
            return Optional.of(attributes.stream()
                            .map(name -> recording
                                    .attributes()
                                    .getOrDefault(name, Double.NaN)
                                    .floatValue())
                            .toList()
                    + (attributes.size() < TELLING_VALUES ? recording.subject() : ""));
        }
        Waveform last = recording.waveforms().get(recording.waveforms().size() - 1);
        // Simulated subjects can share an inflow.
        List<Waveform> telling = last.channel().quantity() == Quantity.FLOW ? recording.waveforms() : List.of(last);
        // Two dead channels are alike without being one recording.
        return recording.kind() == Kind.CONTINUOUS
                        && Screening.of(List.of(last)).usable().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Hashes.ofSamples(telling.stream().map(Waveform::series).toList()));
    }
}

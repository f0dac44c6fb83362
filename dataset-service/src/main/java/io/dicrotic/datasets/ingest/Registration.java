package io.dicrotic.datasets.ingest;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.Quality;
import io.dicrotic.api.datasets.Rejection;
import io.dicrotic.api.simulations.SimulationRequest;
import io.dicrotic.datasets.DatasetBlobs;
import io.dicrotic.datasets.catalogue.Catalogue;
import io.dicrotic.formats.Cuffs;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.calibration.PressureUnits;
import io.dicrotic.signal.periodic.SingleBeat;
import io.dicrotic.signal.quality.Flaw;
import io.dicrotic.signal.quality.Screening;
import io.dicrotic.signal.quality.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A dataset on its way into the catalogue, one recording at a time. Closing it discards all that was not registered. */
public final class Registration implements AutoCloseable {
    private final Catalogue catalogue;
    private final DatasetBlobs blobs;
    private final Draft draft;
    private final Packer packer;
    private final Map<String, List<Rejection>> rejections = new HashMap<>();

    /** {@code attributes} are by subject. */
    public Registration(
            Catalogue catalogue,
            DatasetBlobs blobs,
            Map<String, String> subjectOf,
            Map<String, Map<String, Double>> attributes) {
        this.catalogue = catalogue;
        draft = new Draft(subjectOf, attributes);
        packer = new Packer(blobs.store());
        this.blobs = blobs;
    }

    /** Screens and stages a recording; bad input if it cannot be part of a dataset. */
    public void add(Recording read, Cuffs cuffs) {
        Recording recording = cuffs.calibrate(draft.withItsSubject(read));
        Screening screening = screen(recording);
        Quality quality = new Quality(
                screening.windows().size(), screening.usable().size(), screening.usableBeats(), screening.rejected());
        draft.add(recording, read.subject(), packer.add(recording), quality);
        rejections.put(recording.name(), rejectionsOf(screening));
    }

    /** Attributes by the subjects' names as they came with the recordings. */
    public void describe(Map<String, Map<String, Double>> attributes) {
        draft.describe(attributes);
    }

    int subjects() {
        return draft.subjects().size();
    }

    /** {@code first} runs in the same transaction, which it may end by throwing. */
    public Dataset register(Source source, List<String> notices, Runnable first, @Nullable String idempotencyKey) {
        Catalogue.Entry entry =
                new Catalogue.Entry(draft.summary(source, notices), draft.subjects(), draft.recordings(), rejections);
        return blobs.storing(
                packer.finish(),
                store -> catalogue.register(
                        entry,
                        first,
                        () -> {
                            store.run();
                            return packer.locations();
                        },
                        idempotencyKey));
    }

    @Override
    public void close() {
        packer.close();
    }

    /** What a dataset is called, and where it comes from. */
    public record Source(
            String name,
            String origin,
            @Nullable String licence,
            @Nullable SimulationRequest simulation) {}

    private static List<Rejection> rejectionsOf(Screening screening) {
        List<Verdict> stretches = new ArrayList<>();
        screening.windows().stream().filter(window -> !window.usable()).forEach(window -> window.appendTo(stretches));
        return stretches.stream()
                .map(stretch -> new Rejection(
                        stretch.span().startSeconds(),
                        stretch.span().endSeconds(),
                        requireNonNull(stretch.flaw()).label()))
                .toList();
    }

    private static Screening screen(Recording recording) {
        List<Waveform> pulses = recording.pulses();
        if (pulses.isEmpty()) {
            throw new InputException(recording.name() + " has no PPG, pressure or other pulse signal (it has "
                    + recording.channels().stream().map(Channel::toString).collect(Collectors.joining(", "))
                    + "). Name one with --channel ppg@finger=LABEL or --channel pressure@arterial-line=LABEL.");
        }
        pulses.forEach(pulse -> Screening.requireRate(recording.name(), pulse));
        return recording.kind() == Kind.ONE_BEAT ? screenBeat(recording.with(pulses)) : Screening.of(pulses);
    }

    /** A poor beat is kept and counted. One that was read in the wrong unit, or is no beat at all, is refused. */
    private static Screening screenBeat(Recording pulses) {
        SingleBeat beat = SingleBeat.of(pulses);
        Flaw flaw = beat.screening().windows().get(0).flaw();
        if (flaw == Flaw.HEART_RATE
                || (flaw == Flaw.PRESSURE_RANGE
                        && pulses.waveforms().stream()
                                .anyMatch(pulse -> PressureUnits.doubt(pulse).isPresent()))) {
            beat.require();
        }
        return beat.screening();
    }
}

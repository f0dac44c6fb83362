package io.dicrotic.datasets.ingest;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.Quality;
import io.dicrotic.datasets.catalogue.Catalogue;
import io.dicrotic.formats.Cuffs;
import io.dicrotic.formats.Names;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.tables.SubjectTables;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.recordings.Uploads;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.calibration.PressureUnits;
import io.dicrotic.signal.periodic.SingleBeat;
import io.dicrotic.signal.quality.Flaw;
import io.dicrotic.signal.quality.Screening;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns an upload into a registered dataset, holding one recording in memory at a time. */
@Singleton
public class Ingestion {
    private final Catalogue catalogue;
    private final BlobStore blobs;

    Ingestion(Catalogue catalogue, BlobStore blobs) {
        this.catalogue = catalogue;
        this.blobs = blobs;
    }

    public Dataset ingest(DatasetForm form, @Nullable String idempotencyKey) throws IOException {
        String name = Require.name("dataset", form.name);
        String origin = form.origin;
        if (origin != null && !List.of(Dataset.MEASURED, Dataset.SIMULATED).contains(origin)) {
            throw new InputException("The origin must be measured or simulated, not " + Names.quoted(origin) + ".");
        }
        if (idempotencyKey == null) {
            catalogue.requireFree(name);
        }
        Draft draft = new Draft(
                form.subjects == null
                        ? Map.of()
                        : SubjectTables.readSubjects(
                                Uploads.nameOf(form.subjects), Files.newInputStream(form.subjects.uploadedFile())),
                form.attributes == null
                        ? Map.of()
                        : SubjectTables.readAttributes(
                                Uploads.nameOf(form.attributes), Files.newInputStream(form.attributes.uploadedFile())));
        Cuffs cuffs = form.cuffs();
        try (Packer packer = new Packer(blobs)) {
            Recordings.Rest rest = Recordings.read(Uploads.files(form.files), form.options(cuffs), read -> {
                Recording recording = cuffs.calibrate(draft.withItsSubject(read));
                Quality quality = screen(recording);
                draft.add(recording, packer.add(recording), quality);
            });
            draft.describe(rest.attributes());
            if (cuffs.given()) {
                draft.addNotice(
                        cuffs.forAll().isEmpty() || draft.subjects().size() == 1
                                ? "The pressures were scaled to cuff readings."
                                : "Every subject was scaled to the same cuff reading. Give each its own with --cuff-file.");
            }
            String found = rest.simulated() ? Dataset.SIMULATED : Dataset.MEASURED;
            return catalogue.register(
                    draft.summary(name, Objects.requireNonNullElse(origin, found), rest.skipped()),
                    draft.subjects(),
                    draft.recordings(),
                    packer::commit,
                    idempotencyKey);
        }
    }

    private static Quality screen(Recording recording) {
        List<Waveform> pulses = recording.waveforms().stream()
                .filter(waveform -> waveform.channel().quantity().isPulse())
                .toList();
        if (pulses.isEmpty()) {
            throw new InputException(recording.name() + " has no PPG, pressure or other pulse signal (it has "
                    + recording.channels().stream().map(Channel::toString).collect(Collectors.joining(", "))
                    + "). Name one with --channel ppg@finger=LABEL or --channel pressure@arterial-line=LABEL.");
        }
        pulses.forEach(pulse -> Screening.requireRate(recording.name(), pulse));
        Screening screening =
                recording.kind() == Kind.ONE_BEAT ? screenBeat(recording.with(pulses)) : Screening.of(pulses);
        return new Quality(
                screening.windows().size(), screening.usable().size(), screening.usableBeats(), screening.rejected());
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

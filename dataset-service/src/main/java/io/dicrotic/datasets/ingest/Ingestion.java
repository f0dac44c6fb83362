package io.dicrotic.datasets.ingest;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.Quality;
import io.dicrotic.datasets.catalogue.Catalogue;
import io.dicrotic.formats.Names;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.stored.StoredWaves;
import io.dicrotic.formats.tables.SubjectTables;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.recordings.Uploads;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.quality.Screening;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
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
        String origin = Objects.requireNonNullElse(form.origin, Dataset.MEASURED);
        if (!List.of(Dataset.MEASURED, Dataset.SIMULATED).contains(origin)) {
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
        List<BlobStore.Staged> staged = new ArrayList<>();
        try {
            List<String> skipped = Recordings.read(
                    Uploads.files(form.files), ReadOptions.parse(form.channel, form.rate), recording -> {
                        Quality quality = screen(recording);
                        BlobStore.Staged blob = blobs.stage(out -> StoredWaves.write(recording, out));
                        staged.add(blob);
                        draft.add(recording, blob.hash(), quality);
                    });
            return catalogue.register(
                    draft.summary(name, origin, skipped),
                    draft.subjects(),
                    draft.recordings(),
                    () -> staged.forEach(BlobStore.Staged::commit),
                    idempotencyKey);
        } finally {
            staged.forEach(BlobStore.Staged::close);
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
        Screening screening = Screening.of(pulses);
        return new Quality(
                screening.windows().size(), screening.usable().size(), screening.usableBeats(), screening.rejected());
    }
}

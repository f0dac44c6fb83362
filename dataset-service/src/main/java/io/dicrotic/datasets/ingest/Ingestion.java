package io.dicrotic.datasets.ingest;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.datasets.catalogue.Catalogue;
import io.dicrotic.formats.Cuffs;
import io.dicrotic.formats.Names;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.tables.SubjectTables;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.recordings.Uploads;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.InputException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        Map<String, String> subjects = form.subjects == null
                ? Map.of()
                : SubjectTables.readSubjects(
                        Uploads.nameOf(form.subjects), Files.newInputStream(form.subjects.uploadedFile()));
        Map<String, Map<String, Double>> attributes = form.attributeTable();
        Cuffs cuffs = form.cuffs();
        try (Registration registration = new Registration(catalogue, blobs, subjects, attributes)) {
            Recordings.Rest rest = Recordings.read(
                    Uploads.files(form.files), form.options(cuffs), read -> registration.add(read, cuffs));
            registration.describe(rest.attributes());
            List<String> notices = new ArrayList<>(
                    rest.skipped().stream().map(reason -> "Skipped: " + reason).toList());
            if (cuffs.given()) {
                notices.add(
                        cuffs.forAll().isEmpty() || registration.subjects() == 1
                                ? "The pressures were scaled to cuff readings."
                                : "Every subject was scaled to the same cuff reading. Give each its own with --cuff-file.");
            }
            return registration.register(source(name, form, rest), notices, () -> {}, idempotencyKey);
        }
    }

    /** What the user says goes before what the files say. */
    private static Registration.Source source(String name, DatasetForm form, Recordings.Rest rest) {
        String licence = Objects.requireNonNullElse(form.licence, String.join("; ", rest.licences()));
        if (!licence.isEmpty()) {
            Names.require("The licence", licence);
        }
        return new Registration.Source(
                name,
                Objects.requireNonNullElse(form.origin, rest.simulated() ? Dataset.SIMULATED : Dataset.MEASURED),
                licence.isEmpty() ? null : licence,
                null);
    }
}

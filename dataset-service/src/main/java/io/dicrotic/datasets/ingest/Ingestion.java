package io.dicrotic.datasets.ingest;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.datasets.DatasetBlobs;
import io.dicrotic.datasets.catalogue.Catalogue;
import io.dicrotic.formats.Cuffs;
import io.dicrotic.formats.Names;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.arrays.ArrayLayouts;
import io.dicrotic.formats.export.ExportFormat;
import io.dicrotic.formats.requests.Require;
import io.dicrotic.formats.requests.Upload;
import io.dicrotic.formats.tables.AttributeFiles;
import io.dicrotic.formats.tables.AttributeTable;
import io.dicrotic.formats.tables.SubjectTables;
import io.dicrotic.platform.recordings.Uploads;
import io.dicrotic.signal.InputException;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns an upload into a registered dataset, one recording at a time. */
@Singleton
public class Ingestion {
    private final Catalogue catalogue;
    private final DatasetBlobs blobs;

    Ingestion(Catalogue catalogue, DatasetBlobs blobs) {
        this.catalogue = catalogue;
        this.blobs = blobs;
    }

    public Dataset ingest(DatasetForm form, @Nullable String idempotencyKey) throws IOException {
        String name = Require.datasetName(form.name);
        String origin = form.origin;
        if (origin != null && !List.of(Dataset.MEASURED, Dataset.SIMULATED).contains(origin)) {
            throw new InputException("The origin must be measured or simulated, not " + Names.quoted(origin) + ".");
        }
        if (idempotencyKey == null) {
            catalogue.requireFree(name);
        }
        try (Upload upload = Uploads.open(form)) {
            return form.files.isEmpty() || AttributeFiles.areAll(upload.files(), upload.options())
                    ? catalogue.register(tablesAlone(name, form, upload), () -> {}, Map::of, idempotencyKey)
                    : withRecordings(name, form, upload, idempotencyKey);
        }
    }

    private Dataset withRecordings(String name, DatasetForm form, Upload upload, @Nullable String idempotencyKey)
            throws IOException {
        Map<String, String> subjects = form.subjects == null
                ? Map.of()
                : SubjectTables.readSubjects(upload.table(Uploads.part(form.subjects)));
        AttributeTable table = upload.attributes();
        Cuffs cuffs = upload.cuffs();
        try (Registration registration =
                new Registration(catalogue, blobs, subjects, table == null ? Map.of() : table.bySubject())) {
            Recordings.Rest rest = upload.read(read -> registration.add(read, cuffs));
            registration.describe(rest.attributes());
            List<String> notices = new ArrayList<>(upload.notices());
            if (!subjects.isEmpty()) {
                notices.removeIf(notice -> notice.endsWith(ArrayLayouts.NO_SUBJECTS));
            }
            if (table != null) {
                notices.addAll(TableDraft.noticesOf(table));
            }
            if (cuffs.given()) {
                notices.add(
                        cuffs.forAll().isEmpty() || registration.subjects() == 1
                                ? "The pressures were scaled to cuff readings."
                                : "Every subject was scaled to the same cuff reading. Give each its own with --cuff-file.");
            }
            return registration.register(
                    source(name, form, rest.simulated(), rest.licences()), notices, () -> {}, idempotencyKey);
        }
    }

    private static Catalogue.Entry tablesAlone(String name, DatasetForm form, Upload upload) throws IOException {
        if (form.subjects != null || upload.cuffs().given() || upload.options().beats()) {
            throw new InputException(
                    "--subjects, --cuff and --beats are for recordings, and this is an attribute table. Leave them out; or, if it holds waves, give --rate.");
        }
        List<AttributeTable> tables = new ArrayList<>(form.files.isEmpty() ? List.of() : upload.readTables());
        List<ExportFormat.Description> described = new ArrayList<>();
        for (AttributeTable table : tables) {
            ExportFormat.descriptionBeside(table.fileName(), upload.files()).ifPresent(described::add);
        }
        Optional.ofNullable(upload.attributes()).ifPresent(tables::add);
        return new TableDraft(tables, upload.notices())
                .entry(source(
                        name,
                        form,
                        described.stream().anyMatch(found -> found.origin().equals(Dataset.SIMULATED)),
                        described.stream()
                                .map(ExportFormat.Description::licence)
                                .filter(Objects::nonNull)
                                .distinct()
                                .toList()));
    }

    /** What the user says goes before what the files say. */
    private static Registration.Source source(
            String name, DatasetForm form, boolean simulated, Collection<String> licences) {
        String licence = Objects.requireNonNullElse(form.licence, String.join("; ", licences));
        if (!licence.isEmpty()) {
            Names.require("The licence", licence);
        }
        return new Registration.Source(
                name,
                Objects.requireNonNullElse(form.origin, simulated ? Dataset.SIMULATED : Dataset.MEASURED),
                licence.isEmpty() ? null : licence,
                null);
    }
}

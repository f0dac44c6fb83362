package io.dicrotic.platform.recordings;

import io.dicrotic.formats.Cuffs;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.tables.AttributeTable;
import io.dicrotic.formats.tables.SubjectTables;
import io.dicrotic.signal.calibration.Cuff;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The parts of any upload of recordings: the files, and what they do not say themselves. */
public class RecordingsForm {
    /** WFDB headers with their signal files, wave tables, and the Pulse Wave Database's files; or attribute tables alone. */
    @RestForm
    @Schema(implementation = Uploads.Binary[].class)
    public List<FileUpload> files = List.of();

    /** {@code CHANNEL=LABEL}, once for each signal that is not recognised by itself. */
    @RestForm
    public List<String> channel = List.of();

    /** In Hz, for tables without a time column. */
    @RestForm
    public @Nullable Double rate;

    /** Whether each recording is one beat. */
    @RestForm
    public @Nullable Boolean beats;

    /** {@code SBP/DBP}, to scale uncalibrated pressures to. */
    @RestForm
    public List<String> cuff = List.of();

    /** A table of {@code recording,sbp,dbp} or {@code subject,sbp,dbp}, in place of {@code cuff}. */
    @RestForm
    @Schema(implementation = Uploads.Binary.class)
    public @Nullable FileUpload cuffFile;

    /** The attribute table. */
    @RestForm
    @Schema(implementation = Uploads.Binary.class)
    public @Nullable FileUpload attributes;

    public @Nullable AttributeTable attributeTable() throws IOException {
        return attributes == null
                ? null
                : AttributeTable.read(Uploads.nameOf(attributes), Files.newInputStream(attributes.uploadedFile()));
    }

    public Cuffs cuffs() throws IOException {
        Cuffs table = cuffFile == null
                ? Cuffs.NONE
                : SubjectTables.readCuffs(Uploads.nameOf(cuffFile), Files.newInputStream(cuffFile.uploadedFile()));
        return new Cuffs(cuff.stream().map(Cuff::parse).toList(), table.byName(), table.faults());
    }

    public ReadOptions options(Cuffs cuffs) {
        return ReadOptions.parse(channel, rate)
                .asBeats(Boolean.TRUE.equals(beats))
                .calibratedBy(cuffs);
    }
}

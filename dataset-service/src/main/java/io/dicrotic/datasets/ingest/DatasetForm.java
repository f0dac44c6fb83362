package io.dicrotic.datasets.ingest;

import io.dicrotic.platform.recordings.Uploads;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The parts of an upload. */
public class DatasetForm {
    @RestForm
    public @Nullable String name;

    /** WFDB headers with their signal files, and wave tables. */
    @RestForm
    @Schema(implementation = Uploads.Binary[].class)
    public List<FileUpload> files = List.of();

    /** {@code CHANNEL=LABEL}, once for each signal that is not recognised by itself. */
    @RestForm
    public List<String> channel = List.of();

    /** In Hz, for tables without a time column. */
    @RestForm
    public @Nullable Double rate;

    /** A table of {@code recording,subject}. */
    @RestForm
    @Schema(implementation = Uploads.Binary.class)
    public @Nullable FileUpload subjects;

    /** The attribute table. */
    @RestForm
    @Schema(implementation = Uploads.Binary.class)
    public @Nullable FileUpload attributes;

    /** {@code measured}, the default, or {@code simulated}. */
    @RestForm
    public @Nullable String origin;
}

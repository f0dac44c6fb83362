package io.dicrotic.platform.recordings;

import io.dicrotic.formats.SourceFiles;
import io.dicrotic.signal.InputException;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.multipart.FileUpload;

/** Multipart uploads of recordings, which the server has already streamed to its own temporary files. */
public final class Uploads {
    private Uploads() {}

    /** How OpenAPI shows a file part. */
    @Schema(type = SchemaType.STRING, format = "binary")
    public static final class Binary {}

    /** The files by the names that the client gave. Those names are only ever looked up, never opened. */
    public static SourceFiles files(List<FileUpload> uploads) {
        if (uploads.isEmpty()) {
            throw new InputException("The request has no files. Send each as a part named 'files'.");
        }
        SourceFiles files = new SourceFiles();
        uploads.forEach(upload -> files.add(nameOf(upload), upload.uploadedFile()));
        return files;
    }

    /** The client's name for a file, with the escapes that browsers and curl apply to it undone. */
    public static String nameOf(FileUpload upload) {
        return Objects.requireNonNullElse(upload.fileName(), upload.name())
                .replace("%22", "\"")
                .replace('\\', '/');
    }
}

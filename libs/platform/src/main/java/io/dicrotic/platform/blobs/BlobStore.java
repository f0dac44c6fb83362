package io.dicrotic.platform.blobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Bulk data, addressed by the SHA-256 of its content. */
public interface BlobStore {
    /** Writes a blob's content. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A blob that has been written, but is in the store only once it is committed. Closing discards the rest. */
    interface Staged extends AutoCloseable {
        String hash();

        void commit();

        @Override
        void close();
    }

    Staged stage(Content content);

    /** After so many of its bytes. */
    InputStream open(String hash, long offset);

    default InputStream open(String hash) {
        return open(hash, 0);
    }

    boolean contains(String hash);

    /** Equal contents are one blob, so this is only for content that nothing else can have. A missing blob is no error. */
    void delete(String hash);

    default String put(Content content) {
        try (Staged staged = stage(content)) {
            staged.commit();
            return staged.hash();
        }
    }
}

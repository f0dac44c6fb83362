package io.dicrotic.platform.blobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Bulk data, addressed by the SHA-256 of its content. Services write through their {@link BlobKeeper}. */
public interface BlobStore {
    /** Writes a blob's content. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes to a local file, which is no part of the store yet. */
    Staged stage(Content content);

    /** The blob appears whole and durable, or not at all. */
    void commit(Staged blob);

    /** After so many of its bytes. */
    InputStream open(String hash, long offset);

    default InputStream open(String hash) {
        return open(hash, 0);
    }

    /** A missing blob is no error. */
    void delete(String hash);

    /** Where a blob lies, below the store's root. */
    static String keyOf(String hash) {
        if (!hash.matches("[0-9a-f]{64}")) {
            throw new IllegalArgumentException("Not a blob's hash: " + hash);
        }
        return hash.substring(0, 2) + "/" + hash;
    }
}

package io.dicrotic.training.runs;

import io.dicrotic.platform.blobs.BlobStore;
import jakarta.inject.Singleton;
import jakarta.transaction.Status;
import jakarta.transaction.Synchronization;
import jakarta.transaction.TransactionSynchronizationRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Checkpoints in the blob store. Each starts with a random mark, so that no two share a blob and any may be deleted. */
@Singleton
public class CheckpointBlobs {
    private static final Logger LOG = Logger.getLogger(CheckpointBlobs.class);
    private static final int MARK_BYTES = 36;

    private final BlobStore blobs;
    private final TransactionSynchronizationRegistry transactions;

    CheckpointBlobs(BlobStore blobs, TransactionSynchronizationRegistry transactions) {
        this.blobs = blobs;
        this.transactions = transactions;
    }

    public String put(InputStream state) {
        return blobs.put(out -> {
            out.write(UUID.randomUUID().toString().getBytes(StandardCharsets.US_ASCII));
            state.transferTo(out);
        });
    }

    public void copy(String hash, OutputStream out) throws IOException {
        try (InputStream in = blobs.open(hash, MARK_BYTES)) {
            in.transferTo(out);
        }
    }

    /** Once the present transaction has committed, since until then a run still names it. */
    void discard(@Nullable String hash) {
        if (hash != null) {
            transactions.registerInterposedSynchronization(new Deletion(blobs, hash));
        }
    }

    private record Deletion(BlobStore blobs, String hash) implements Synchronization {
        @Override
        public void beforeCompletion() {}

        @Override
        public void afterCompletion(int status) {
            try {
                if (status == Status.STATUS_COMMITTED) {
                    blobs.delete(hash);
                }
            } catch (UncheckedIOException e) {
                LOG.warnf(e, "The old checkpoint %s stays", hash);
            }
        }
    }
}

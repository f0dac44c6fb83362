package io.dicrotic.platform.blobs;

import io.dicrotic.signal.Hashes;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** One process's folder of staged blobs. It is locked while the process lives, so the next one knows what a crash has left. */
final class Staging {
    private static final String LOCK = "lock";
    /** Closing any other channel to a lock's file would give the lock up, so a process never looks into its own folders. */
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    private final Path folder;

    Staging(Path shared) {
        try {
            folder = claimIn(Files.createDirectories(shared).toRealPath());
        } catch (IOException e) {
            throw failure(e);
        }
    }

    Staged stage(BlobStore.Content content) {
        try {
            Path file = Files.createTempFile(folder, "blob", "");
            MessageDigest digest = Hashes.digest();
            try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
                content.writeTo(out);
            } catch (IOException | RuntimeException e) {
                Files.delete(file);
                throw e;
            }
            return new Staged(HexFormat.of().formatHex(digest.digest()), file);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException("Could not write to the blob store: " + cause.getMessage(), cause);
    }

    private static synchronized Path claimIn(Path shared) throws IOException {
        try (FileChannel turn = lockFile(shared);
                Stream<Path> inside = Files.list(shared)) {
            turn.lock();
            for (Path other : inside.filter(path -> Files.isDirectory(path) && !HELD.containsKey(path))
                    .toList()) {
                try (FileChannel owner = lockFile(other)) {
                    if (owner.tryLock() != null) {
                        PathUtils.deleteDirectory(other);
                    }
                }
            }
            Path own = Files.createTempDirectory(shared, "process");
            FileChannel held = lockFile(own);
            HELD.put(own, held);
            held.lock();
            return own;
        }
    }

    private static FileChannel lockFile(Path folder) throws IOException {
        return FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
}

package io.dicrotic.platform.blobs;

import static java.util.Objects.requireNonNull;

import io.dicrotic.signal.Hashes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.media.Content;

/** Blobs as files in a folder. A blob appears whole and flushed to the disk, or not at all. */
@Singleton
public class FolderBlobStore implements BlobStore {
    /** The subfolder of blobs that are not committed yet. It may be emptied while no service runs. */
    public static final String STAGING = "staging";

    private static final Pattern HASH = Pattern.compile("[0-9a-f]{64}");

    private final Path root;

    public FolderBlobStore(@ConfigProperty(name = "dicrotic.blob-folder", defaultValue = "blobs") String folder) {
        root = Path.of(folder);
    }

    @Override
    public Staged stage(Content content) {
        try {
            Path file = Files.createTempFile(Files.createDirectories(root.resolve(STAGING)), "blob", "");
            MessageDigest digest = Hashes.digest();
            try (OutputStream out = new DigestOutputStream(Files.newOutputStream(file), digest)) {
                content.writeTo(out);
            } catch (IOException | RuntimeException e) {
                Files.delete(file);
                throw e;
            }
            String hash = HexFormat.of().formatHex(digest.digest());
            return new StagedFile(hash, file, pathOf(hash));
        } catch (IOException e) {
            throw new UncheckedIOException("Could not write to the blob store: " + e.getMessage(), e);
        }
    }

    @Override
    public InputStream open(String hash, long offset) {
        try {
            return Channels.newInputStream(Files.newByteChannel(pathOf(hash)).position(offset));
        } catch (IOException e) {
            throw new UncheckedIOException("The blob " + hash + " cannot be read.", e);
        }
    }

    @Override
    public boolean contains(String hash) {
        return HASH.matcher(hash).matches() && Files.isRegularFile(pathOf(hash));
    }

    @Override
    public void delete(String hash) {
        try {
            Files.deleteIfExists(pathOf(hash));
        } catch (IOException e) {
            throw new UncheckedIOException("The blob " + hash + " cannot be deleted.", e);
        }
    }

    private Path pathOf(String hash) {
        if (!HASH.matcher(hash).matches()) {
            throw new IllegalArgumentException("Not a blob's hash: " + hash);
        }
        return root.resolve(hash.substring(0, 2)).resolve(hash);
    }

    private record StagedFile(String hash, Path file, Path target) implements Staged {
        @Override
        public void commit() {
            try {
                Path folder = Files.createDirectories(requireNonNull(target.getParent()));
                flush(file);
                Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
                flush(folder);
            } catch (IOException e) {
                throw new UncheckedIOException("Could not write to the blob store: " + e.getMessage(), e);
            }
        }

        @Override
        public void close() {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private static void flush(Path path) throws IOException {
            try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
                channel.force(true);
            }
        }
    }
}

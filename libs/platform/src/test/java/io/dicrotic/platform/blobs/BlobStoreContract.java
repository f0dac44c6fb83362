package io.dicrotic.platform.blobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dicrotic.platform.errors.Problems;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What every blob store must do. */
abstract class BlobStoreContract {
    /** SHA-256 of "abc", and of nothing, from NIST's examples. */
    static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private static final String EMPTY = "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855";

    @TempDir
    Path folder;

    BlobStore store;

    /** An empty one, whose local files are under the folder. */
    abstract BlobStore newStore();

    @BeforeEach
    void open() {
        store = newStore();
    }

    static String put(BlobStore into, byte[] content) {
        try (Staged blob = into.stage(out -> out.write(content))) {
            into.commit(blob);
            return blob.hash();
        }
    }

    static byte[] abc() {
        return new byte[] {'a', 'b', 'c'};
    }

    private byte[] read(String hash, long offset) throws IOException {
        try (InputStream in = store.open(hash, offset)) {
            byte[] bytes = in.readAllBytes();
            // As a parser does before its caller.
            in.close();
            return bytes;
        }
    }

    List<Path> localFiles() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.endsWith("lock"))
                    .toList();
        }
    }

    @Test
    void aBlobIsFoundByItsHashAndMayBePutTwice() throws IOException {
        assertThat(List.of(put(store, abc()), put(store, abc()), put(store, new byte[0])))
                .containsExactly(ABC, ABC, EMPTY);
        assertThat(read(ABC, 0)).isEqualTo(abc());
        assertThat(read(EMPTY, 0)).isEmpty();
    }

    @Test
    void aLargeBlobIsReadFromAnyOffsetAndMayBeLeftUnfinished() throws IOException {
        byte[] content = new byte[3_000_000];
        new Random(1).nextBytes(content);
        String hash = put(store, content);
        try (InputStream in = store.open(hash, 7)) {
            assertThat(in.readNBytes(3)).containsExactly(content[7], content[8], content[9]);
        }
        for (int offset : List.of(0, 1_234_567, content.length)) {
            assertThat(read(hash, offset)).isEqualTo(Arrays.copyOfRange(content, offset, content.length));
        }
    }

    @Test
    void aBlobExistsOnlyBetweenItsCommitAndItsDeletion() throws IOException {
        store.delete(ABC);
        try (Staged blob = store.stage(out -> out.write(abc()))) {
            assertThatThrownBy(() -> store.open(blob.hash())).isInstanceOf(UncheckedIOException.class);
        }
        put(store, abc());
        store.delete(ABC);
        assertThatThrownBy(() -> store.open(ABC))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(ABC);
        assertThat(localFiles()).isEmpty();
    }

    @Test
    void onlyAHashNamesABlob() {
        assertThatThrownBy(() -> store.open("../" + ABC)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> store.delete("")).isInstanceOf(IllegalArgumentException.class);
    }

    /** The device gives the system's own error for a full disk. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskLeavesNoFileAndIsNamed() throws IOException {
        assertThatThrownBy(() -> store.stage(out -> {
                    out.write(abc());
                    Files.write(Path.of("/dev/full"), abc());
                }))
                .satisfies(failure ->
                        assertThat(Problems.explain(failure).status()).isEqualTo(507));
        assertThat(localFiles()).isEmpty();
    }
}

package io.dicrotic.platform.blobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderBlobStoreTest {
    /** SHA-256 of "abc", from FIPS 180-2. */
    private static final String ABC = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    private static final BlobStore.Content CONTENT = out -> out.write("abc".getBytes(StandardCharsets.UTF_8));

    @TempDir
    Path folder;

    @Test
    void aBlobIsFoundByItsHashAndMayBePutTwice() throws IOException {
        BlobStore store = new FolderBlobStore(folder.toString());
        assertThat(List.of(store.put(CONTENT), store.put(CONTENT))).containsOnly(ABC);
        try (InputStream in = store.open(ABC)) {
            assertThat(in).hasContent("abc");
        }
        assertThatThrownBy(() -> store.open("../" + ABC)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void whatFailsOrIsNotCommittedLeavesNoFile() throws IOException {
        BlobStore store = new FolderBlobStore(folder.toString());
        store.stage(CONTENT).close();
        assertThatThrownBy(() -> store.put(out -> {
                    CONTENT.writeTo(out);
                    throw new IOException("disk full");
                }))
                .hasMessageContaining("disk full");
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)).isEmpty();
        }
    }
}

package io.dicrotic.platform.blobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class FolderBlobStoreTest extends BlobStoreContract {
    @Override
    BlobStore newStore() {
        return new FolderBlobStore(folder);
    }

    @Test
    void theNextStoreClearsWhatADeadProcessStagedAndNotWhatALiveOneHas() throws IOException {
        Files.writeString(
                Files.createDirectory(folder.resolve("staging/process1")).resolve("blob1"), "half");
        try (Staged live = store.stage(out -> out.write(abc()))) {
            newStore();
            assertThat(localFiles())
                    .singleElement()
                    .matches(file -> file.endsWith(live.file().getFileName()));
        }
    }
}

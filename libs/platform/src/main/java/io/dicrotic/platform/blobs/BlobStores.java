package io.dicrotic.platform.blobs;

import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.microprofile.config.Config;

/** Chooses the blob store: a bucket if one is named, and otherwise a folder. */
class BlobStores {
    @Produces
    @Singleton
    BlobStore store(Config config) {
        return config.getOptionalValue("dicrotic.s3-bucket", String.class)
                .<BlobStore>map(bucket -> new S3BlobStore(
                        new S3BlobStore.Address(
                                config.getOptionalValue("dicrotic.s3-endpoint", URI.class),
                                config.getOptionalValue("dicrotic.s3-region", String.class)
                                        .orElse("us-east-1"),
                                bucket,
                                config.getValue("dicrotic.s3-access-key", String.class),
                                config.getValue("dicrotic.s3-secret-key", String.class)),
                        Path.of(System.getProperty("java.io.tmpdir"), "dicrotic-staging")))
                .orElseGet(
                        () -> new FolderBlobStore(Path.of(config.getOptionalValue("dicrotic.blob-folder", String.class)
                                .orElse("blobs"))));
    }
}

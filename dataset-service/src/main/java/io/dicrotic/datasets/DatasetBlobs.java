package io.dicrotic.datasets;

import io.dicrotic.platform.blobs.BlobKeeper;
import io.dicrotic.platform.blobs.BlobStore;
import jakarta.inject.Singleton;
import javax.sql.DataSource;

/** The dataset service's blobs. */
@Singleton
public class DatasetBlobs extends BlobKeeper {
    DatasetBlobs(BlobStore store, @io.quarkus.agroal.DataSource("datasets") DataSource dataSource) {
        super("datasets", store, dataSource);
    }
}

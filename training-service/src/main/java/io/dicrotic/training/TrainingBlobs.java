package io.dicrotic.training;

import io.dicrotic.platform.blobs.BlobKeeper;
import io.dicrotic.platform.blobs.BlobStore;
import jakarta.inject.Singleton;
import javax.sql.DataSource;

/** The training service's blobs. */
@Singleton
public class TrainingBlobs extends BlobKeeper {
    TrainingBlobs(BlobStore store, @io.quarkus.agroal.DataSource("training") DataSource dataSource) {
        super("training", store, dataSource);
    }
}

package io.dicrotic.evaluation;

import io.dicrotic.platform.blobs.BlobKeeper;
import io.dicrotic.platform.blobs.BlobStore;
import jakarta.inject.Singleton;
import javax.sql.DataSource;

/** The evaluation service's blobs. */
@Singleton
public class EvaluationBlobs extends BlobKeeper {
    EvaluationBlobs(BlobStore store, @io.quarkus.agroal.DataSource("evaluation") DataSource dataSource) {
        super("evaluation", store, dataSource);
    }
}

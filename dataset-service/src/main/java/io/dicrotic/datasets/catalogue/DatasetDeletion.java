package io.dicrotic.datasets.catalogue;

import io.dicrotic.datasets.DatasetBlobs;
import io.dicrotic.platform.lineage.EvaluationLineage;
import io.dicrotic.platform.lineage.Lineage;
import io.dicrotic.platform.lineage.TrainingLineage;
import io.dicrotic.platform.sql.Sql;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Set;
import javax.sql.DataSource;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Deletes a dataset that no run or report has used. */
@Singleton
public class DatasetDeletion {
    private static final String OWN = " where dataset_id = (select id from dataset where name = ?)";

    private final Catalogue catalogue;
    private final DatasetBlobs blobs;
    private final TrainingLineage training;
    private final EvaluationLineage evaluation;
    private final Sql sql;

    DatasetDeletion(
            Catalogue catalogue,
            DatasetBlobs blobs,
            @RestClient TrainingLineage training,
            @RestClient EvaluationLineage evaluation,
            @io.quarkus.agroal.DataSource("datasets") DataSource dataSource) {
        this.catalogue = catalogue;
        this.blobs = blobs;
        this.training = training;
        this.evaluation = evaluation;
        this.sql = new Sql(dataSource);
    }

    @Transactional
    public void delete(String name) {
        sql.lock("dataset " + name);
        catalogue.dataset(name);
        Lineage.requireUnused("The dataset " + name, training.onDataset(name));
        Lineage.requireUnused("The dataset " + name, evaluation.onDataset(name));
        sql.update("delete from rejection where recording_id in (select id from recording" + OWN + ")", name);
        blobs.release(sql.query(
                "select overview_hash from recording" + OWN + " and overview_hash is not null",
                row -> row.getString(1),
                name));
        blobs.release(Set.copyOf(sql.query(
                "delete from recording" + OWN + " returning coalesce(pack_hash, blob_hash)",
                row -> row.getString(1),
                name)));
        blobs.release(sql.query(
                "delete from simulation where dataset = ? returning files_hash", row -> row.getString(1), name));
        sql.update("delete from subject" + OWN, name);
        sql.update("delete from dataset where name = ?", name);
    }
}

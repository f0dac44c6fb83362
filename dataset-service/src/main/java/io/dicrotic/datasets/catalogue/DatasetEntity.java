package io.dicrotic.datasets.catalogue;

import io.dicrotic.api.Json;
import io.dicrotic.api.datasets.Dataset;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

/** A dataset's row. A dataset never changes, so its summary is worked out once and stored. */
@Entity
@Table(name = "dataset")
public class DatasetEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;

    @ColumnTransformer(write = "cast(? as json)")
    private String summary;

    protected DatasetEntity() {}

    DatasetEntity(Dataset dataset) {
        name = dataset.name();
        summary = Json.write(dataset);
    }

    long id() {
        return id;
    }

    String name() {
        return name;
    }

    Dataset toResource() {
        return Json.read(summary, Dataset.class);
    }
}

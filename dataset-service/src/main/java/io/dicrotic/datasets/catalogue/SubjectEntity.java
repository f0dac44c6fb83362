package io.dicrotic.datasets.catalogue;

import io.dicrotic.api.Json;
import io.dicrotic.api.datasets.Subject;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

/** A subject of one dataset. */
@Entity
@Table(name = "subject")
public class SubjectEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @SuppressWarnings("UnusedVariable") // Queries select by it.
    private long datasetId;

    private String name;

    @ColumnTransformer(write = "cast(? as json)")
    private String attributes;

    protected SubjectEntity() {}

    SubjectEntity(long datasetId, Subject subject) {
        this.datasetId = datasetId;
        name = subject.id();
        attributes = Json.write(subject.attributes());
    }

    long id() {
        return id;
    }

    Subject toResource() {
        return new Subject(name, Json.readNumbers(attributes));
    }
}

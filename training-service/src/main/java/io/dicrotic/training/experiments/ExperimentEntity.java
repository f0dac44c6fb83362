package io.dicrotic.training.experiments;

import io.dicrotic.api.training.Experiment;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A named group of runs. */
@Entity
@Table(name = "experiment")
public class ExperimentEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    private @Nullable String description;
    private Instant createdAt;

    protected ExperimentEntity() {}

    ExperimentEntity(String name, @Nullable String description) {
        this.name = name;
        this.description = description;
        createdAt = Instant.now();
    }

    long id() {
        return id;
    }

    Experiment toResource() {
        return new Experiment(id, name, description, createdAt);
    }
}

package io.dicrotic.inference.registry;

import io.dicrotic.api.Json;
import io.dicrotic.api.events.RunSucceeded;
import io.dicrotic.api.models.ModelVersion;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hibernate.annotations.ColumnTransformer;

/** A model version's row. */
@Entity
@Table(name = "model_version")
public class VersionEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String name;
    private int number;
    private long runId;

    @ColumnTransformer(write = "cast(? as json)")
    private String source;

    private Instant createdAt;

    protected VersionEntity() {}

    VersionEntity(RunSucceeded run, int number) {
        name = run.model();
        this.number = number;
        runId = run.runId();
        source = Json.write(run);
        createdAt = Instant.now();
    }

    long id() {
        return id;
    }

    String name() {
        return name;
    }

    int number() {
        return number;
    }

    ModelVersion toResource(Map<String, Integer> aliases) {
        RunSucceeded run = Json.read(source, RunSucceeded.class);
        List<String> own = aliases.entrySet().stream()
                .filter(alias -> alias.getValue() == number)
                .map(Map.Entry::getKey)
                .toList();
        return new ModelVersion(
                name,
                number,
                own,
                runId,
                createdAt,
                run.provenance(),
                run.bundles(),
                run.folds(),
                Objects.requireNonNullElse(run.points(), Map.of()),
                Objects.requireNonNullElse(run.personal(), Map.of()));
    }
}

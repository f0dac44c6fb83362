package io.dicrotic.training.runs;

import io.dicrotic.api.Json;
import io.dicrotic.api.datasets.SubjectSplit;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.hibernate.annotations.ColumnTransformer;

/** The subjects of a run, by role. */
@Entity
@Table(name = "run_split")
public class RunSplitEntity {
    @Id
    private long runId;

    @ColumnTransformer(write = "cast(? as json)")
    private String subjects;

    protected RunSplitEntity() {}

    RunSplitEntity(long runId, SubjectSplit split) {
        this.runId = runId;
        subjects = Json.write(split);
    }

    SubjectSplit toResource() {
        return Json.read(subjects, SubjectSplit.class);
    }
}

package io.dicrotic.training.runs;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.Json;
import io.dicrotic.api.Product;
import io.dicrotic.api.State;
import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.training.Run;
import io.dicrotic.api.workers.Heartbeat;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A run's row. It changes only under the lock that {@link RunRows#lockFamily} takes. */
@Entity
@Table(name = "run")
public class RunEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String experiment;
    private String model;
    private @Nullable Long parentId;
    private @Nullable Integer fold;
    private @Nullable String point;

    @Enumerated(EnumType.STRING)
    private State state;

    private int priority;
    private long step;
    private long totalSteps;
    private long lastHeartbeat;

    @ColumnTransformer(write = "cast(? as json)")
    private String provenance;

    @ColumnTransformer(write = "cast(? as json)")
    private @Nullable String bundles;

    private @Nullable String device;
    private @Nullable String error;
    private Instant createdAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;

    protected RunEntity() {}

    RunEntity(RunPlan plan, @Nullable Long parentId, @Nullable Integer fold, @Nullable String point) {
        experiment = plan.experiment();
        model = plan.model();
        priority = plan.priority();
        provenance = Json.write(plan.provenance());
        this.parentId = parentId;
        this.fold = fold;
        this.point = point;
        state = State.QUEUED;
        createdAt = Instant.now();
    }

    long id() {
        return id;
    }

    /** The run at the top of this one's family, which is itself unless it is a child. */
    long rootId() {
        return parentId == null ? id : parentId;
    }

    @Nullable
    Integer fold() {
        return fold;
    }

    @Nullable
    String point() {
        return point;
    }

    State state() {
        return state;
    }

    int priority() {
        return priority;
    }

    String model() {
        return model;
    }

    Provenance provenance() {
        return Json.read(provenance, Provenance.class);
    }

    Bundles bundles() {
        return Json.read(requireNonNull(bundles), Bundles.class);
    }

    void enter(State next) {
        state = next;
        if (next == State.RUNNING && startedAt == null) {
            startedAt = Instant.now();
        }
        if (next.hasEnded()) {
            endedAt = Instant.now();
        }
    }

    /** A run may wait through an upgrade, so its provenance takes the version that really trains it. */
    void startFromScratch() {
        step = 0;
        lastHeartbeat = 0;
        provenance = Json.write(provenance().trainedBy(Product.VERSION));
    }

    /** False if this heartbeat has been taken before. */
    boolean accept(Heartbeat heartbeat) {
        if (heartbeat.number() <= lastHeartbeat) {
            return false;
        }
        lastHeartbeat = heartbeat.number();
        step = heartbeat.step();
        totalSteps = heartbeat.totalSteps();
        return true;
    }

    void keep(Bundles trained, @Nullable String usedDevice) {
        bundles = Json.write(trained);
        device = usedDevice;
    }

    void explain(String reason) {
        error = reason;
    }

    Run toResource(List<RunEntity> children) {
        double progress = (ownProgress()
                        + children.stream().mapToDouble(RunEntity::ownProgress).sum())
                / (1 + children.size());
        return new Run(
                id,
                state,
                model,
                experiment,
                priority,
                progress,
                step,
                totalSteps,
                parentId,
                fold,
                point,
                children.stream()
                        .map(child -> new Run.Child(child.id(), child.fold(), child.point()))
                        .toList(),
                device,
                error,
                createdAt,
                startedAt,
                endedAt,
                provenance());
    }

    private double ownProgress() {
        return state == State.SUCCEEDED ? 1 : (double) step / Math.max(1, totalSteps);
    }
}

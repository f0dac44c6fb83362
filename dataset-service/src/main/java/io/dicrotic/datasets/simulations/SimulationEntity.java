package io.dicrotic.datasets.simulations;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.dicrotic.api.Json;
import io.dicrotic.api.State;
import io.dicrotic.api.simulations.Simulation;
import io.dicrotic.api.simulations.SimulationRequest;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

/** A simulation's row. */
@Entity
@Table(name = "simulation")
public class SimulationEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @SuppressWarnings("UnusedVariable") // Queries select by it.
    private String dataset;

    @Enumerated(EnumType.STRING)
    private State state;

    @ColumnTransformer(write = "cast(? as json)")
    private String request;

    private String filesHash;
    private int done;
    private int total;

    @ColumnTransformer(write = "cast(? as json)")
    private String failed;

    private @Nullable String waiting;
    private @Nullable String error;
    private Instant createdAt;
    private @Nullable Instant startedAt;
    private @Nullable Instant endedAt;

    protected SimulationEntity() {}

    SimulationEntity(SimulationRequest asked, String filesHash, int total) {
        dataset = asked.name();
        state = State.QUEUED;
        request = Json.write(asked);
        this.filesHash = filesHash;
        this.total = total;
        failed = "{}";
        createdAt = Instant.now();
    }

    long id() {
        return id;
    }

    State state() {
        return state;
    }

    String filesHash() {
        return filesHash;
    }

    void begin() {
        state = State.RUNNING;
        startedAt = Objects.requireNonNullElseGet(startedAt, Instant::now);
    }

    void requeue() {
        state = State.QUEUED;
    }

    void advance(int subjects) {
        done = subjects;
        waiting = null;
    }

    void waitFor(String reason) {
        waiting = reason;
    }

    void end(State last, Map<String, String> failures, @Nullable String reason) {
        state = last;
        done = last == State.SUCCEEDED ? total : done;
        failed = Json.write(failures);
        error = reason;
        waiting = null;
        endedAt = Instant.now();
    }

    Simulation toResource() {
        return new Simulation(
                id,
                state,
                Json.read(request, SimulationRequest.class),
                done,
                total,
                Json.MAPPER.convertValue(
                        Json.read(failed, JsonNode.class), new TypeReference<LinkedHashMap<String, String>>() {}),
                waiting,
                error,
                createdAt,
                startedAt,
                endedAt);
    }
}

package io.dicrotic.training.journal;

import io.dicrotic.api.training.LogLine;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** One line of a run's log. */
@Entity
@Table(name = "log_line")
public class LogEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @SuppressWarnings("UnusedVariable") // Queries select by it.
    private long runId;

    private Instant time;
    private String message;

    protected LogEntity() {}

    LogEntity(long runId, Instant time, String message) {
        this.runId = runId;
        this.time = time;
        this.message = message;
    }

    LogLine toResource() {
        return new LogLine(id, time, message);
    }
}

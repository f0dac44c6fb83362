package io.dicrotic.training.journal;

import io.dicrotic.api.training.MetricPoint;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** One value of one of a run's metrics. */
@Entity
@Table(name = "metric")
public class MetricEntity {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @SuppressWarnings("UnusedVariable") // Queries select by it.
    private long runId;

    private String name;
    private long step;
    private double value;
    private Instant time;

    protected MetricEntity() {}

    MetricEntity(long runId, MetricPoint point) {
        this.runId = runId;
        name = point.name();
        step = point.step();
        value = point.value();
        time = point.time();
    }

    MetricPoint toResource() {
        return new MetricPoint(id, name, step, value, time);
    }
}

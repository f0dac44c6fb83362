package io.dicrotic.training.journal;

import io.dicrotic.api.Page;
import io.dicrotic.api.training.LogLine;
import io.dicrotic.api.training.MetricPoint;
import io.dicrotic.api.workers.Heartbeat;
import io.dicrotic.platform.requests.PageQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;

/** The runs' metrics and logs, in the order of their arrival. */
@Singleton
@Transactional
public class Journal {
    private static final String AFTER = "runId = ?1 and id > ?2 order by id";

    private final Metrics metrics;
    private final Logs logs;

    @ApplicationScoped
    static class Metrics implements PanacheRepository<MetricEntity> {}

    @ApplicationScoped
    static class Logs implements PanacheRepository<LogEntity> {}

    Journal(Metrics metrics, Logs logs) {
        this.metrics = metrics;
        this.logs = logs;
    }

    public void append(long runId, Heartbeat heartbeat) {
        metrics.persist(heartbeat.metrics().stream().map(point -> new MetricEntity(runId, point)));
        logs.persist(heartbeat.logs().stream().map(line -> new LogEntity(runId, line.time(), line.message())));
    }

    public void log(long runId, String message) {
        logs.persist(new LogEntity(runId, Instant.now(), message));
    }

    /** For a run that goes back to that step. */
    public void clearMetricsAfter(long runId, long step) {
        metrics.delete("runId = ?1 and step > ?2", runId, step);
    }

    /** For a run that goes on from another's step. */
    public void copyMetrics(long fromRunId, long toRunId, long step) {
        metrics.persist(metrics.list("runId = ?1 and step <= ?2 order by id", fromRunId, step).stream()
                .map(row -> new MetricEntity(toRunId, row.toResource())));
    }

    public Page<MetricPoint> metrics(long runId, long after, PageQuery query) {
        return query.page(
                last -> metrics.find(AFTER, runId, query.keyOr(after))
                        .range(0, last)
                        .list(),
                row -> row.toResource().sequence(),
                MetricEntity::toResource);
    }

    public Page<LogLine> logs(long runId, long after, PageQuery query) {
        return query.page(
                last -> logs.find(AFTER, runId, query.keyOr(after))
                        .range(0, last)
                        .list(),
                row -> row.toResource().sequence(),
                LogEntity::toResource);
    }
}

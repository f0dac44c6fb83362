package io.dicrotic.training.journal;

import io.dicrotic.api.Json;
import io.dicrotic.api.Page;
import io.dicrotic.api.training.LogLine;
import io.dicrotic.api.training.MetricPoint;
import io.dicrotic.api.training.SampleEstimate;
import io.dicrotic.api.workers.Heartbeat;
import io.dicrotic.platform.requests.PageQuery;
import io.dicrotic.platform.sql.Sql;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.sql.DataSource;

/** The runs' metrics, sample estimates and logs, in the order of their arrival. */
@Singleton
@Transactional
public class Journal {
    private static final String AFTER = "runId = ?1 and id > ?2 order by id";

    private final Sql sql;
    private final Metrics metrics;
    private final Logs logs;

    @ApplicationScoped
    static class Metrics implements PanacheRepository<MetricEntity> {}

    @ApplicationScoped
    static class Logs implements PanacheRepository<LogEntity> {}

    Journal(Metrics metrics, Logs logs, @io.quarkus.agroal.DataSource("training") DataSource dataSource) {
        this.sql = new Sql(dataSource);
        this.metrics = metrics;
        this.logs = logs;
    }

    public void append(long runId, Heartbeat heartbeat) {
        metrics.persist(heartbeat.metrics().stream().map(point -> new MetricEntity(runId, point)));
        logs.persist(heartbeat.logs().stream().map(line -> new LogEntity(runId, line.time(), line.message())));
        heartbeat
                .samples()
                .forEach(sample -> sql.update(
                        "insert into sample_estimate (run_id, step, body) values (?, ?, cast(? as json)) on conflict do nothing",
                        runId,
                        sample.step(),
                        Json.write(sample)));
    }

    public void log(long runId, String message) {
        logs.persist(new LogEntity(runId, Instant.now(), message));
    }

    /** For a run that goes back to that step. */
    public void clearMetricsAfter(long runId, long step) {
        metrics.delete("runId = ?1 and step > ?2", runId, step);
        sql.update("delete from sample_estimate where run_id = ? and step > ?", runId, step);
    }

    /** For a run that goes on from another's step. */
    public void copyMetrics(long fromRunId, long toRunId, long step) {
        metrics.persist(metrics.list("runId = ?1 and step <= ?2 order by id", fromRunId, step).stream()
                .map(row -> new MetricEntity(toRunId, row.toResource())));
        sql.update(
                "insert into sample_estimate select ?, step, body from sample_estimate where run_id = ? and step <= ? on conflict do nothing",
                toRunId,
                fromRunId,
                step);
    }

    public Page<MetricPoint> metrics(long runId, long after, PageQuery query) {
        return query.page(
                last -> metrics.find(AFTER, runId, query.keyOr(after))
                        .range(0, last)
                        .list(),
                row -> row.toResource().sequence(),
                MetricEntity::toResource);
    }

    public Page<MetricPoint> history(long runId, String name, PageQuery query) {
        return query.page(
                last -> metrics.find("name = ?3 and " + AFTER, runId, query.keyOr(0), name)
                        .range(0, last)
                        .list(),
                row -> row.toResource().sequence(),
                MetricEntity::toResource);
    }

    /** By run, the last point of each metric. */
    public Map<Long, List<MetricPoint>> latest(List<Long> runIds) {
        return sql
                .query(
                        "select run_id, id, name, step, value, time from metric where id in (select max(id) from metric where run_id = any(?) group by run_id, name)",
                        row -> Map.entry(
                                row.getLong(1),
                                new MetricPoint(
                                        row.getLong(2),
                                        row.getString(3),
                                        row.getLong(4),
                                        row.getDouble(5),
                                        row.getTimestamp(6).toInstant())),
                        (Object) runIds.toArray(Long[]::new))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    public List<SampleEstimate> samples(long runId, long afterStep) {
        return sql.query(
                "select body from sample_estimate where run_id = ? and step > ? order by step",
                row -> Json.read(row.getString(1), SampleEstimate.class),
                runId,
                afterStep);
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

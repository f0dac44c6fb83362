package io.dicrotic.training.journal;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.dicrotic.api.Json;
import io.dicrotic.api.Page;
import io.dicrotic.api.training.LogLine;
import io.dicrotic.api.training.MetricCurve;
import io.dicrotic.api.training.MetricPoint;
import io.dicrotic.api.training.SampleEstimate;
import io.dicrotic.api.workers.Heartbeat;
import io.dicrotic.platform.requests.PageQuery;
import io.dicrotic.platform.sql.Sql;
import io.dicrotic.signal.InputException;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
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

    private static final int MOST_POINTS = 10_000;

    /** About 12 MB. */
    private static final long CACHED_POINTS = 100_000;

    private final Sql sql;
    private final Metrics metrics;
    private final Logs logs;

    /** By the run, its newest metric's id, and the number of points. */
    private final Cache<List<Long>, List<MetricCurve>> thinned = Caffeine.newBuilder()
            .maximumWeight(CACHED_POINTS)
            .weigher((List<Long> key, List<MetricCurve> curves) ->
                    1 + curves.stream().mapToInt(curve -> curve.steps().size()).sum())
            .build();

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

    /** Each metric in about so many points at most, in the order in which they first came. */
    public List<MetricCurve> curves(long runId, int points) {
        if (points < 1 || points > MOST_POINTS) {
            throw new InputException("points must be from 1 to " + MOST_POINTS + ", not " + points + ".");
        }
        long newest = sql.query(
                        "select coalesce(max(id), 0) from metric where run_id = ?", row -> row.getLong(1), runId)
                .get(0);
        return thinned.get(List.of(runId, newest, (long) points), key -> thin(runId, points));
    }

    private List<MetricCurve> thin(long runId, int points) {
        return sql.query(
                """
                select name, array_agg(step order by step), array_agg(mean order by step),
                       array_agg(lowest order by step), array_agg(highest order by step)
                from (select name, min(id) id, max(step) step, avg(value) mean, min(value) lowest, max(value) highest
                      from metric where run_id = ?
                      group by name, (step - 1) / (select greatest(0, max(step) - 1) / ? + 1 from metric where run_id = ?)) bins
                group by name order by min(id)""",
                row -> new MetricCurve(
                        row.getString(1),
                        List.of((Long[]) row.getArray(2).getArray()),
                        numbers(row, 3),
                        numbers(row, 4),
                        numbers(row, 5)),
                runId,
                points,
                runId);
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

    private static List<Double> numbers(ResultSet row, int column) throws SQLException {
        return List.of((Double[]) row.getArray(column).getArray());
    }
}

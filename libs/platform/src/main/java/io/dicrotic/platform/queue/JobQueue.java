package io.dicrotic.platform.queue;

import io.dicrotic.platform.sql.Sql;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import javax.sql.DataSource;

/**
 * A queue that is the table {@code job} of a service. A job is claimed under a lease; if that is not renewed in time,
 * the job can be claimed again, and the old token is worth nothing. Time is the database's, so clocks need not agree.
 */
public final class JobQueue {
    public static final Duration USUAL_LEASE = Duration.ofSeconds(30);
    public static final int MOST_ATTEMPTS = 3;

    private final Sql sql;
    private final double leaseSeconds;

    public JobQueue(DataSource dataSource, Duration lease) {
        this.sql = new Sql(dataSource);
        this.leaseSeconds = lease.toMillis() / 1000.0;
    }

    public void add(long jobId, int priority) {
        sql.update("insert into job (id, priority) values (?, ?)", jobId, priority);
    }

    /** The waiting job of the highest priority, and of those the one with the lowest id. */
    public Optional<Lease> claim() {
        return sql.query("""
                update job set lease_token = ?, lease_expires_at = clock_timestamp() + make_interval(secs => ?), attempts = attempts + 1
                where id = (select id from job where lease_token is null or lease_expires_at <= clock_timestamp()
                            order by priority desc, id limit 1 for update skip locked)
                returning id, lease_token, attempts""", JobQueue::lease, UUID.randomUUID().toString(), leaseSeconds).stream()
                .findFirst();
    }

    public Optional<Lease> find(String token) {
        return sql
                .query("select id, lease_token, attempts from job where lease_token = ?", JobQueue::lease, token)
                .stream()
                .findFirst();
    }

    public Duration lease() {
        return Duration.ofMillis((long) (1000 * leaseSeconds));
    }

    public boolean hasExpired(Lease lease) {
        return !sql.query(
                        "select 1 from job where lease_token = ? and lease_expires_at <= clock_timestamp()",
                        row -> 0,
                        lease.token())
                .isEmpty();
    }

    /** False if the lease has been lost. In a transaction, it cannot be lost until that ends. */
    public boolean renew(Lease lease) {
        return !sql.query(
                        "update job set lease_expires_at = clock_timestamp() + make_interval(secs => ?) where lease_token = ? returning id",
                        row -> 0,
                        leaseSeconds,
                        lease.token())
                .isEmpty();
    }

    /** Hands a job back unfinished, as on a planned stop. That does not count as an attempt. */
    public void handBack(Lease lease) {
        sql.update("update job set lease_token = null, attempts = attempts - 1 where lease_token = ?", lease.token());
    }

    /** Counts the present attempt as the first, for a job that has kept some progress. */
    public void forgetAttempts(Lease lease) {
        sql.update("update job set attempts = 1 where lease_token = ?", lease.token());
    }

    /** Lets a job be tried again at once, after an attempt that went wrong. */
    public void retry(Lease lease) {
        sql.update("update job set lease_token = null where lease_token = ?", lease.token());
    }

    /** Takes a job out, finished or cancelled. Whoever holds its lease loses it. */
    public void remove(long jobId) {
        sql.update("delete from job where id = ?", jobId);
    }

    private static Lease lease(ResultSet row) throws SQLException {
        return new Lease(row.getLong("id"), row.getString("lease_token"), row.getInt("attempts"));
    }
}

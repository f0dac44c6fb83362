package io.dicrotic.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.platform.sql.Sql;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** An empty queue in a real database for each test, and a note of what a dispatcher makes of its jobs. */
abstract class QueueFixture implements Dispatcher.Jobs {
    private static EmbeddedPostgres postgres;

    final JobQueue queue = queueWith(Duration.ofHours(1));
    final List<String> told = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void startDatabase() throws IOException {
        postgres = EmbeddedPostgres.builder().setLocaleConfig("locale", "C").start();
    }

    @AfterAll
    static void stopDatabase() throws IOException {
        postgres.close();
    }

    static JobQueue queueWith(Duration lease) {
        return new JobQueue(postgres.getPostgresDatabase(), "job", lease);
    }

    @BeforeEach
    void emptyTable() {
        new Sql(postgres.getPostgresDatabase())
                .update(
                        "drop table if exists job; create table job (id bigint primary key, priority integer, device text, attempts integer default 0, lease_token text, lease_expires_at timestamptz)");
    }

    /** Until it takes no further job. */
    static void settle(Dispatcher dispatcher) {
        assertThat(Stream.generate(dispatcher::dispatch).limit(20).anyMatch(took -> !took))
                .isTrue();
    }

    @Override
    public Optional<Map<String, String>> begin(Lease lease) {
        return Optional.of(Map.of("JOB", String.valueOf(lease.jobId())));
    }

    @Override
    public void waiting(Lease lease, String reason) {
        told.add("waiting: " + reason);
    }

    @Override
    public void interrupted(Lease lease, String reason) {
        told.add("interrupted: " + reason);
    }

    @Override
    public void failed(Lease lease, String reason) {
        queue.remove(lease.jobId());
        told.add("failed: " + reason);
    }
}

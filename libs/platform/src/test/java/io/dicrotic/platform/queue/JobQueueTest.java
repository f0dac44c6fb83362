package io.dicrotic.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.platform.sql.Sql;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobQueueTest {
    private static EmbeddedPostgres postgres;

    private final JobQueue queue = new JobQueue(postgres.getPostgresDatabase(), Duration.ofHours(1));

    @BeforeAll
    static void start() throws IOException {
        postgres = EmbeddedPostgres.builder().setLocaleConfig("locale", "C").start();
    }

    @AfterAll
    static void stop() throws IOException {
        postgres.close();
    }

    @BeforeEach
    void emptyTable() {
        new Sql(postgres.getPostgresDatabase())
                .update(
                        "drop table if exists job; create table job (id bigint primary key, priority integer, attempts integer default 0, lease_token text, lease_expires_at timestamptz)");
    }

    private List<Long> drain() {
        return Stream.generate(queue::claim)
                .takeWhile(Optional::isPresent)
                .map(lease -> lease.orElseThrow().jobId())
                .toList();
    }

    @Test
    void higherPriorityGoesFirstThenTheOlder() {
        int[] priorities = {0, 5, -1, 5, 0};
        IntStream.range(0, 5).forEach(id -> queue.add(id, priorities[id]));
        assertThat(drain()).containsExactly(1L, 3L, 0L, 4L, 2L);
    }

    @Test
    void competingServicesClaimEachJobOnce() {
        IntStream.range(0, 60).forEach(id -> queue.add(id, 0));
        List<CompletableFuture<List<Long>>> claimers = Stream.generate(
                        () -> CompletableFuture.supplyAsync(this::drain, task -> new Thread(task).start()))
                .limit(4)
                .toList();
        assertThat(claimers.stream().flatMap(claimer -> claimer.join().stream()))
                .hasSize(60)
                .doesNotHaveDuplicates();
    }

    @Test
    void anExpiredLeasePassesOnAndItsOldHolderCanDoNothing() {
        queue.add(7, 0);
        Lease expired = new JobQueue(postgres.getPostgresDatabase(), Duration.ZERO)
                .claim()
                .orElseThrow();
        Lease fresh = queue.claim().orElseThrow();
        queue.handBack(expired);
        assertThat(fresh.attempt()).isEqualTo(2);
        assertThat(queue.renew(expired)).isFalse();
        assertThat(queue.renew(fresh)).isTrue();
    }

    @Test
    void aJobHandedBackHasUsedNoAttemptAndARemovedOneIsGone() {
        queue.add(7, 0);
        queue.handBack(queue.claim().orElseThrow());
        Lease lease = queue.claim().orElseThrow();
        queue.remove(7);
        assertThat(lease.attempt()).isEqualTo(1);
        assertThat(queue.renew(lease)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo broken $JOB; exit 3 | 3600 | 0 | exit code 3: broken 7",
                "kill -9 $$ | 3600 | 3 | killed or lost 3 times",
                "exec sleep 600 | 0 | 3 | killed or lost 3 times"
            })
    void aWorkerThatCrashesFailsItsJobAndAKilledOrSilentOneIsTriedAgain(
            String script, int leaseSeconds, int retries, String reason) throws Exception {
        CompletableFuture<String> failure = new CompletableFuture<>();
        AtomicInteger interruptions = new AtomicInteger();
        Dispatcher dispatcher = new Dispatcher(
                "test",
                new JobQueue(postgres.getPostgresDatabase(), Duration.ofSeconds(leaseSeconds)),
                new ChildProcessLauncher(List.of("sh", "-c", script)),
                1,
                new Dispatcher.Jobs() {
                    @Override
                    public Optional<Map<String, String>> begin(Lease lease) {
                        return Optional.of(Map.of("JOB", String.valueOf(lease.jobId())));
                    }

                    @Override
                    public void interrupted(Lease lease, String why) {
                        interruptions.incrementAndGet();
                    }

                    @Override
                    public void failed(Lease lease, String why) {
                        queue.remove(lease.jobId());
                        failure.complete(why);
                    }
                });
        queue.add(7, 0);
        dispatcher.pump().start();
        try {
            assertThat(failure.get(1, TimeUnit.MINUTES)).contains(reason);
            assertThat(interruptions).hasValue(retries);
        } finally {
            dispatcher.stop();
        }
    }
}

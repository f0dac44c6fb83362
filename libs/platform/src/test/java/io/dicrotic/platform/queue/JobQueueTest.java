package io.dicrotic.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.api.workers.Device;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JobQueueTest extends QueueFixture {
    private List<Long> drain() {
        return Stream.generate(queue::claim)
                .takeWhile(Optional::isPresent)
                .map(lease -> lease.orElseThrow().jobId())
                .toList();
    }

    @Test
    void higherPriorityGoesFirstThenTheOlder() {
        int[] priorities = {0, 5, -1, 5, 0};
        IntStream.range(0, 5).forEach(id -> queue.add(id, priorities[id], Device.CPU));
        assertThat(drain()).containsExactly(1L, 3L, 0L, 4L, 2L);
    }

    @Test
    void competingServicesClaimEachJobOnce() {
        IntStream.range(0, 60).forEach(id -> queue.add(id, 0, Device.CPU));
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
        queue.add(7, 0, Device.CPU);
        Lease expired = queueWith(Duration.ZERO).claim().orElseThrow();
        Lease fresh = queue.claim().orElseThrow();
        queue.handBack(expired);
        assertThat(fresh.attempt()).isEqualTo(2);
        assertThat(queue.renew(expired)).isFalse();
        assertThat(queue.renew(fresh)).isTrue();
    }

    @Test
    void aJobHandedBackHasUsedNoAttemptAndARemovedOneIsGone() {
        queue.add(7, 0, Device.CPU);
        queue.handBack(queue.claim().orElseThrow());
        Lease lease = queue.claim().orElseThrow();
        queue.remove(7);
        assertThat(lease.attempt()).isEqualTo(1);
        assertThat(queue.renew(lease)).isFalse();
    }

    @Test
    void aPostponedJobLetsTheNextOnePass() {
        queue.add(1, 0, Device.CPU);
        queue.add(2, 0, Device.CPU);
        queue.postpone(queue.claim().orElseThrow());

        assertThat(queue.claim().orElseThrow().jobId()).isEqualTo(2);
        assertThat(queue.leases()).extracting(Lease::attempt).containsExactlyInAnyOrder(0, 1);
    }
}

package io.dicrotic.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.dicrotic.api.workers.Device;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChildProcessLauncherTest extends QueueFixture {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "echo broken $JOB; exit 3 | 3600 | 0 | exit code 3: broken 7",
                "kill -9 $$               | 3600 | 2 | killed or lost 3 times. The last time: The worker was killed",
                "exec sleep 600           | 0    | 2 | killed or lost 3 times. The last time: The worker stopped answering"
            })
    void aWorkerThatCrashesFailsItsJobAndAKilledOrSilentOneIsTriedAgain(
            String script, int leaseSeconds, int retries, String reason) {
        Launcher launcher = new ChildProcessLauncher(List.of("sh", "-c", script), List.of());
        Dispatcher dispatcher = new Dispatcher("test", queueWith(Duration.ofSeconds(leaseSeconds)), launcher, 1, this);
        queue.add(7, 0, Device.CPU);

        await().atMost(Duration.ofMinutes(1)).until(() -> !dispatcher.dispatch() && queue.size() == 0);

        assertThat(told)
                .hasSize(retries + 1)
                .last()
                .asString()
                .startsWith("failed")
                .contains(reason);
        assertThat(launcher.survey()).isEmpty();
    }

    @Test
    void slotsBoundTheWorkersAndEachGpuGoesToOne(@TempDir Path folder) {
        String script = "echo $DICROTIC_JOB_DEVICE $CUDA_VISIBLE_DEVICES >\"$0/$JOB\"; exec sleep 600";
        Dispatcher dispatcher = new Dispatcher(
                "test",
                queue,
                new ChildProcessLauncher(List.of("sh", "-c", script, folder.toString()), List.of("0", "3")),
                4,
                this);
        List<Device> wanted = List.of(Device.CPU, Device.GPU, Device.AUTO, Device.GPU, Device.AUTO, Device.CPU);
        IntStream.range(0, 6).forEach(id -> queue.add(id, 0, wanted.get(id)));
        BiConsumer<Integer, String> got = (id, device) -> await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(folder.resolve(id.toString())).hasContent(device));
        try {
            settle(dispatcher);
            assertThat(queue.leases()).extracting(Lease::jobId).containsExactlyInAnyOrder(0L, 1L, 2L, 4L);
            Map.of(0, "CPU", 1, "GPU 0", 2, "AUTO 3", 4, "CPU").forEach(got);

            queue.remove(2);
            settle(dispatcher);
            got.accept(3, "GPU 3");
        } finally {
            dispatcher.stop();
        }
    }
}

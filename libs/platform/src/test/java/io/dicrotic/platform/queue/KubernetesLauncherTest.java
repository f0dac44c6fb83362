package io.dicrotic.platform.queue;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.api.workers.Device;
import io.dicrotic.platform.kubernetes.ClusterConfig;
import io.dicrotic.platform.kubernetes.KubernetesLauncher;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.PodStatus;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Toleration;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.jdkhttp.JdkHttpClientFactory;
import io.fabric8.kubernetes.client.server.mock.KubernetesCrudDispatcher;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.fabric8.mockwebserver.MockWebServer;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.InetAddress;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against fabric8's mock API server. The pods' states are written here, in the forms of Kubernetes' documentation. */
class KubernetesLauncherTest extends QueueFixture {
    private static final String NAMESPACE = "dicrotic-workers";

    private final KubernetesMockServer server = new KubernetesMockServer(
            new io.fabric8.mockwebserver.Context(),
            new MockWebServer(),
            new HashMap<>(),
            new KubernetesCrudDispatcher(),
            false);
    private KubernetesClient client;

    @BeforeEach
    void start() {
        server.init(InetAddress.getLoopbackAddress(), 0);
        client = new KubernetesClientBuilder()
                .withHttpClientFactory(new JdkHttpClientFactory())
                .withConfig(new ConfigBuilder(Config.empty())
                        .withMasterUrl("http://127.0.0.1:" + server.getPort())
                        .build())
                .build();
    }

    @AfterEach
    void stop() {
        client.close();
        server.destroy();
    }

    /** As a service that has just started. */
    private Dispatcher dispatcher(int startMinutes) {
        ClusterConfig config = new SmallRyeConfigBuilder()
                .withMapping(ClusterConfig.class)
                .withDefaultValues(Map.of(
                        "dicrotic.kubernetes.image",
                        "worker:1",
                        "dicrotic.kubernetes.gpu-image",
                        "worker-gpu:1",
                        "dicrotic.kubernetes.gpus",
                        "1",
                        "dicrotic.kubernetes.start-minutes",
                        String.valueOf(startMinutes)))
                .build()
                .getConfigMapping(ClusterConfig.class);
        Dispatcher dispatcher =
                new Dispatcher("test", queue, new KubernetesLauncher(client, config, "run", "2g"), 4, this);
        settle(dispatcher);
        return dispatcher;
    }

    private List<Job> jobs() {
        return client.batch().v1().jobs().inNamespace(NAMESPACE).list().getItems().stream()
                .sorted(Comparator.comparing(job -> job.getMetadata().getName()))
                .toList();
    }

    private void podHas(String status) {
        client.resource(new PodBuilder()
                        .withNewMetadata()
                        .withName("pod")
                        .withLabels(jobs().get(0)
                                .getSpec()
                                .getTemplate()
                                .getMetadata()
                                .getLabels())
                        .endMetadata()
                        .withStatus(client.getKubernetesSerialization().unmarshal(status, PodStatus.class))
                        .build())
                .inNamespace(NAMESPACE)
                .create();
    }

    @Test
    void onlyARunThatAsksGetsAGpuAndTheNextWaitsForIt() {
        queue.add(1, 0, Device.GPU);
        queue.add(2, 0, Device.GPU);
        queue.add(3, 0, Device.AUTO);
        dispatcher(30);

        assertThat(jobs())
                .map(job -> job.getSpec().getTemplate().getSpec())
                .satisfiesExactly(
                        gpu -> {
                            assertThat(gpu.getContainers().get(0).getImage()).isEqualTo("worker-gpu:1");
                            assertThat(gpu.getContainers().get(0).getResources().getLimits())
                                    .containsEntry("nvidia.com/gpu", new Quantity("1"));
                            assertThat(gpu.getTolerations())
                                    .extracting(Toleration::getKey)
                                    .containsExactly("nvidia.com/gpu");
                            assertThat(gpu.getNodeSelector()).containsEntry("nvidia.com/gpu.present", "true");
                        },
                        cpu -> {
                            assertThat(cpu.getContainers().get(0).getImage()).isEqualTo("worker:1");
                            assertThat(cpu.getContainers().get(0).getResources().getLimits())
                                    .containsOnlyKeys("cpu", "memory");
                            assertThat(cpu.getNodeSelector()).isEmpty();
                        });
    }

    @Test
    void aGpuThatAnotherReplicaHasJustClaimedIsNotGivenTwice() {
        queue.add(1, 0, Device.GPU);
        queue.add(2, 0, Device.GPU);
        Lease ofTheOther = queue.claim(true, List.of()).orElseThrow();
        dispatcher(30);

        assertThat(jobs()).isEmpty();
        assertThat(queue.leases()).containsExactly(ofTheOther);
    }

    @Test
    void theTokenIsInASecretThatGoesWithTheJob() {
        queue.add(1, 0, Device.CPU);
        dispatcher(30);
        String token = queue.leases().get(0).token();

        assertThat(jobs().toString()).doesNotContain(token);
        assertThat(client.secrets().inNamespace(NAMESPACE).list().getItems())
                .singleElement()
                .satisfies(secret -> {
                    assertThat(secret.getStringData()).containsValue(token);
                    assertThat(secret.getMetadata().getOwnerReferences().get(0).getUid())
                            .isEqualTo(jobs().get(0).getMetadata().getUid());
                });
    }

    @Test
    void aRestartedServiceFindsItsJobsAndDeletesThoseThatWereCancelled() {
        queue.add(1, 0, Device.CPU);
        queue.add(2, 0, Device.CPU);
        dispatcher(30).stop();
        List<Job> before = jobs();
        queue.remove(1);

        Dispatcher restarted = dispatcher(30);
        assertThat(jobs()).containsExactly(before.get(1));
        assertThat(told).allMatch(what -> what.startsWith("waiting"));

        client.resource(before.get(1)).delete();
        settle(restarted);
        assertThat(told).contains("interrupted: The worker was deleted.");
        assertThat(jobs()).hasSize(1).doesNotContain(before.get(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{phase: Failed, reason: Evicted, message: Low on memory.} | 30 | 1 | interrupted: .*evicted: Low on memory.",
                "{conditions: [{type: DisruptionTarget, status: \"True\", message: Preempted}]} | 30 | 1 | interrupted: .*evicted: Preempted.",
                "{containerStatuses: [{state: {terminated: {reason: OOMKilled, exitCode: 137}}}]} | 30 | 0 | failed: .*out of memory.*6Gi.*",
                "{containerStatuses: [{state: {terminated: {exitCode: 1, message: No such class}}}]} | 30 | 0 | failed: .*code 1: No such class",
                "{containerStatuses: [{state: {waiting: {reason: ImagePullBackOff, message: Denied}}}]} | 30 | 1 | waiting: .*cannot be pulled: Denied.",
                "{containerStatuses: [{state: {waiting: {reason: ErrImagePull, message: Denied}}}]} | 0 | 0 | failed: .*cannot be pulled: Denied.",
                "{conditions: [{type: PodScheduled, status: \"False\", message: No GPU}]} | 30 | 1 | waiting: .*unschedulable: No GPU.",
                "{conditions: [{type: PodScheduled, status: \"False\", message: No GPU}]} | 0 | 0 | failed: .*unschedulable: No GPU."
            })
    void aPodsTroubleShowsWithItsCause(String status, int startMinutes, int jobsLeft, String expected) {
        queue.add(1, 0, Device.CPU);
        dispatcher(30);
        podHas("---\n" + status);
        told.clear();

        dispatcher(startMinutes);

        assertThat(told.get(0)).matches(expected);
        assertThat(jobs()).hasSize(jobsLeft);
    }
}

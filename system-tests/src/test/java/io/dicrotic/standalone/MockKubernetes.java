package io.dicrotic.standalone;

import io.dicrotic.system.Cli;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.PodBuilder;
import io.fabric8.kubernetes.api.model.PodStatus;
import io.fabric8.kubernetes.api.model.SecretKeySelector;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.ConfigBuilder;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.dsl.NonDeletingOperation;
import io.fabric8.kubernetes.client.jdkhttp.JdkHttpClientFactory;
import io.fabric8.kubernetes.client.server.mock.KubernetesCrudDispatcher;
import io.fabric8.kubernetes.client.server.mock.KubernetesMockServer;
import io.fabric8.mockwebserver.MockWebServer;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** fabric8's mock API server, with a stand-in for the rest of a cluster: each Job's pod is a real worker process. */
final class MockKubernetes implements AutoCloseable {
    private static final String NAMESPACE = "dicrotic-workers";

    private final KubernetesMockServer server = new KubernetesMockServer(
            new io.fabric8.mockwebserver.Context(),
            new MockWebServer(),
            new HashMap<>(),
            new KubernetesCrudDispatcher(),
            false);
    private final ScheduledExecutorService kubelet = Executors.newSingleThreadScheduledExecutor();
    private final Map<String, Node> pods = new ConcurrentHashMap<>();
    private final Set<String> finished = new HashSet<>();
    private final KubernetesClient client;
    private final Path logs;
    private volatile boolean full;

    MockKubernetes(Path logs) {
        this.logs = logs;
        server.init(InetAddress.getLoopbackAddress(), 0);
        client = new KubernetesClientBuilder()
                .withHttpClientFactory(new JdkHttpClientFactory())
                .withConfig(new ConfigBuilder(Config.empty())
                        .withMasterUrl(url())
                        .withNamespace(NAMESPACE)
                        .build())
                .build();
        kubelet.scheduleWithFixedDelay(this::reconcile, 0, 300, TimeUnit.MILLISECONDS);
    }

    String url() {
        return "http://127.0.0.1:" + server.getPort();
    }

    /** While it is, no pod can be scheduled. */
    void setFull(boolean isFull) {
        full = isFull;
    }

    List<Job> jobs() {
        return client.batch().v1().jobs().list().getItems();
    }

    List<Process> workers() {
        return pods.values().stream()
                .map(Node::process)
                .filter(Process::isAlive)
                .toList();
    }

    @Override
    public void close() throws InterruptedException {
        kubelet.shutdown();
        kubelet.awaitTermination(1, TimeUnit.MINUTES);
        pods.values().forEach(Node::close);
        client.close();
        server.destroy();
    }

    private void reconcile() {
        try {
            Set<String> wanted = new HashSet<>();
            for (Job job : jobs()) {
                wanted.add(job.getMetadata().getName());
                tend(job);
            }
            for (String name : List.copyOf(pods.keySet())) {
                if (!wanted.contains(name)) {
                    pods.remove(name).close();
                    client.pods().withName(name).delete();
                    client.secrets().withName(name).delete();
                }
            }
        } catch (IOException | RuntimeException e) {
            System.err.println("The stand-in kubelet will try again: " + e);
        }
    }

    private void tend(Job job) throws IOException {
        String name = job.getMetadata().getName();
        Node pod = pods.get(name);
        if (pod != null) {
            if (!pod.process().isAlive() && finished.add(name)) {
                report(
                        job,
                        "containerStatuses: [{state: {terminated: {exitCode: "
                                + pod.process().exitValue() + "}}}]");
            }
        } else if (full) {
            report(job, "conditions: [{type: PodScheduled, status: 'False', message: Insufficient cpu}]");
        } else if (client.secrets().withName(name).get() != null) {
            Map<String, String> variables = new HashMap<>();
            for (EnvVar variable :
                    job.getSpec().getTemplate().getSpec().getContainers().get(0).getEnv()) {
                SecretKeySelector secret = variable.getValueFrom() == null
                        ? null
                        : variable.getValueFrom().getSecretKeyRef();
                variables.put(
                        variable.getName(),
                        secret == null
                                ? variable.getValue()
                                : client.secrets()
                                        .withName(secret.getName())
                                        .require()
                                        .getStringData()
                                        .get(secret.getKey()));
            }
            pods.put(
                    name,
                    new Node(
                            logs.resolve("workers.log"),
                            variables,
                            "-jar",
                            Cli.ROOT
                                    .resolve("distribution/target/dicrotic/worker/worker.jar")
                                    .toString()));
            report(job, "containerStatuses: [{state: {running: {}}}]");
        } else {
            report(job, "containerStatuses: [{state: {waiting: {reason: CreateContainerConfigError}}}]");
        }
    }

    private void report(Job job, String status) {
        client.resource(new PodBuilder()
                        .withNewMetadata()
                        .withName(job.getMetadata().getName())
                        .withLabels(job.getSpec().getTemplate().getMetadata().getLabels())
                        .endMetadata()
                        .withStatus(client.getKubernetesSerialization().unmarshal(status, PodStatus.class))
                        .build())
                .createOr(NonDeletingOperation::update);
    }
}

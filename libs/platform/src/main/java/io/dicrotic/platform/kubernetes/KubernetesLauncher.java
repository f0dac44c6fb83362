package io.dicrotic.platform.kubernetes;

import io.dicrotic.api.workers.Device;
import io.dicrotic.platform.queue.Launcher;
import io.dicrotic.platform.queue.Lease;
import io.dicrotic.platform.queue.Standing;
import io.fabric8.kubernetes.api.model.DeletionPropagation;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.KubernetesClientException;
import io.fabric8.kubernetes.client.jdkhttp.JdkHttpClientFactory;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs each worker as a Job. It remembers none of them: they are found by their labels. */
public final class KubernetesLauncher implements Launcher {
    /** A malformed or forbidden Job, or a missing namespace. */
    private static final Set<Integer> REFUSALS = Set.of(400, 403, 404, 422);

    private final KubernetesClient client;
    private final ClusterConfig config;
    private final JobTemplate template;
    private final Set<String> withGpu = new HashSet<>();

    public KubernetesLauncher(KubernetesClient client, ClusterConfig config, String kind, String heap) {
        this.client = client;
        this.config = config;
        this.template = new JobTemplate(config, kind, heap);
    }

    /** With the pod's service account, or else the usual kubeconfig. */
    public static Launcher inCluster(ClusterConfig config, String kind, String heap) {
        return new KubernetesLauncher(
                new KubernetesClientBuilder()
                        .withHttpClientFactory(new JdkHttpClientFactory())
                        .build(),
                config,
                kind,
                heap);
    }

    @Override
    public void launch(Lease lease, Map<String, String> environment) throws IOException {
        try {
            Job job = client.resource(template.job(lease, environment))
                    .inNamespace(config.namespace())
                    .create();
            note(job);
            client.resource(template.secret(lease, job))
                    .inNamespace(config.namespace())
                    .create();
        } catch (KubernetesClientException e) {
            if (REFUSALS.contains(e.getCode())
                    && !String.valueOf(e.getMessage()).contains("exceeded quota")) {
                throw new IOException("Kubernetes refused it. " + e.getStatus().getMessage(), e);
            }
            throw e;
        }
    }

    @Override
    public Map<String, Standing> survey() {
        List<Job> jobs = client.batch()
                .v1()
                .jobs()
                .inNamespace(config.namespace())
                .withLabels(template.labels())
                .list()
                .getItems();
        Map<String, Pod> pods = new HashMap<>();
        if (!jobs.isEmpty()) {
            client.pods()
                    .inNamespace(config.namespace())
                    .withLabels(template.labels())
                    .list()
                    .getItems()
                    .forEach(pod -> pods.put(workerOf(pod), pod));
        }
        withGpu.clear();
        Map<String, Standing> workers = new HashMap<>();
        for (Job job : jobs) {
            note(job);
            workers.put(workerOf(job), new Diagnosis(config).of(job, pods.get(workerOf(job))));
        }
        return workers;
    }

    @Override
    public void remove(String name) {
        // Without a policy, a Job's pods would be left running.
        client.batch()
                .v1()
                .jobs()
                .inNamespace(config.namespace())
                .withName(template.jobName(name))
                .withPropagationPolicy(DeletionPropagation.BACKGROUND)
                .delete();
        withGpu.remove(name);
    }

    @Override
    public int gpus() {
        return config.gpus();
    }

    @Override
    public boolean hasFreeGpu() {
        return withGpu.size() < config.gpus();
    }

    @Override
    public boolean isShared() {
        return true;
    }

    private void note(Job job) {
        if (Device.GPU.label().equals(job.getMetadata().getLabels().get(JobTemplate.DEVICE_LABEL))) {
            withGpu.add(workerOf(job));
        }
    }

    private static String workerOf(HasMetadata resource) {
        return resource.getMetadata().getLabels().getOrDefault(JobTemplate.WORKER_LABEL, "");
    }
}

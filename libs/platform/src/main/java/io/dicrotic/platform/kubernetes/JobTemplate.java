package io.dicrotic.platform.kubernetes;

import io.dicrotic.api.workers.Device;
import io.dicrotic.api.workers.WorkerProtocol;
import io.dicrotic.platform.queue.Launcher;
import io.dicrotic.platform.queue.Lease;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVarBuilder;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.Quantity;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.batch.v1.JobBuilder;
import java.util.Map;
import java.util.TreeMap;

/** The Job of a worker, and the Secret that holds its token. Its pod meets the {@code restricted} Pod Security standard. */
record JobTemplate(ClusterConfig config, String kind, String heap) {
    static final String WORKER_LABEL = "dicrotic.io/worker";
    static final String DEVICE_LABEL = "dicrotic.io/device";

    private static final String GPU = "nvidia.com/gpu";
    private static final String TOKEN_KEY = "lease";
    private static final long USER = 10_001;
    /** For a Job whose service never comes back to delete it. */
    private static final int KEPT_SECONDS = 86_400;

    JobTemplate {
        if (config.image().isEmpty() || (config.gpus() > 0 && config.gpuImage().isEmpty())) {
            throw new IllegalArgumentException(
                    "Workers on Kubernetes need DICROTIC_KUBERNETES_IMAGE, and with GPUs DICROTIC_KUBERNETES_GPU_IMAGE.");
        }
        if (!config.gpuNodeSelector().matches("[^=]+=.*")) {
            throw new IllegalArgumentException("DICROTIC_KUBERNETES_GPU_NODE_SELECTOR must be key=value.");
        }
    }

    /** Those of all this queue's Jobs and pods. */
    Map<String, String> labels() {
        return Map.of("app.kubernetes.io/name", "dicrotic-worker", "app.kubernetes.io/component", kind);
    }

    String jobName(String worker) {
        return "dicrotic-" + kind + "-" + worker;
    }

    Job job(Lease lease, Map<String, String> environment) {
        String worker = Launcher.nameOf(lease);
        Device device = lease.device() == Device.GPU ? Device.GPU : Device.CPU;
        Map<String, String> labels = new TreeMap<>(labels());
        labels.putAll(Map.of(WORKER_LABEL, worker, DEVICE_LABEL, device.label()));
        return new JobBuilder()
                .withNewMetadata()
                .withName(jobName(worker))
                .withLabels(labels)
                .endMetadata()
                .withNewSpec()
                // The queue tries again, under a new lease. Two pods must never share one.
                .withBackoffLimit(0)
                .withTtlSecondsAfterFinished(KEPT_SECONDS)
                .withNewTemplate()
                .withNewMetadata()
                .withLabels(labels)
                .endMetadata()
                .withSpec(pod(container(jobName(worker), device, environment), device))
                .endTemplate()
                .endSpec()
                .build();
    }

    /** It goes when its Job does. */
    Secret secret(Lease lease, Job created) {
        String name = created.getMetadata().getName();
        return new SecretBuilder()
                .withNewMetadata()
                .withName(name)
                .addNewOwnerReference()
                .withApiVersion("batch/v1")
                .withKind("Job")
                .withName(name)
                .withUid(created.getMetadata().getUid())
                .endOwnerReference()
                .endMetadata()
                .withImmutable(true)
                .addToStringData(TOKEN_KEY, lease.token())
                .build();
    }

    private PodSpec pod(Container container, Device device) {
        PodSpecBuilder pod = new PodSpecBuilder()
                .withContainers(container)
                .withRestartPolicy("Never")
                .withAutomountServiceAccountToken(false)
                .withEnableServiceLinks(false)
                .withNewSecurityContext()
                .withRunAsNonRoot(true)
                .withRunAsUser(USER)
                .withRunAsGroup(USER)
                .withNewSeccompProfile()
                .withType("RuntimeDefault")
                .endSeccompProfile()
                .endSecurityContext()
                .addNewVolume()
                .withName("tmp")
                .withNewEmptyDir()
                .endEmptyDir()
                .endVolume();
        config.pullSecret().ifPresent(pod::addNewImagePullSecret);
        if (device == Device.GPU) {
            String[] selector = config.gpuNodeSelector().split("=", 2);
            pod.addToNodeSelector(selector[0], selector[1])
                    .addNewToleration()
                    .withKey(GPU)
                    .withOperator("Exists")
                    .withEffect("NoSchedule")
                    .endToleration();
        }
        return pod.build();
    }

    private Container container(String secret, Device device, Map<String, String> environment) {
        Map<String, Quantity> amounts =
                new TreeMap<>(Map.of("cpu", new Quantity(config.cpu()), "memory", new Quantity(config.memory())));
        if (device == Device.GPU) {
            amounts.put(GPU, new Quantity("1"));
        }
        Map<String, String> variables = new TreeMap<>(environment);
        variables.putAll(Map.of(WorkerProtocol.DEVICE_VARIABLE, device.name(), "JAVA_TOOL_OPTIONS", "-Xmx" + heap));
        ContainerBuilder container = new ContainerBuilder()
                .withName("worker")
                .withImage((device == Device.GPU ? config.gpuImage() : config.image()).orElseThrow())
                // So that the last lines of a crash can be read without the right to read logs.
                .withTerminationMessagePolicy("FallbackToLogsOnError")
                .withNewResources()
                .withRequests(amounts)
                .withLimits(amounts)
                .endResources()
                .withNewSecurityContext()
                .withAllowPrivilegeEscalation(false)
                .withReadOnlyRootFilesystem(true)
                .withNewCapabilities()
                .withDrop("ALL")
                .endCapabilities()
                .endSecurityContext()
                .addNewVolumeMount()
                .withName("tmp")
                .withMountPath("/tmp")
                .endVolumeMount()
                .addToEnv(new EnvVarBuilder()
                        .withName(WorkerProtocol.LEASE_VARIABLE)
                        .withNewValueFrom()
                        .withNewSecretKeyRef(TOKEN_KEY, secret, false)
                        .endValueFrom()
                        .build());
        variables.forEach((name, value) ->
                container.addNewEnv().withName(name).withValue(value).endEnv());
        return container.build();
    }
}

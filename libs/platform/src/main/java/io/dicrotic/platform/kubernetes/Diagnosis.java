package io.dicrotic.platform.kubernetes;

import io.dicrotic.platform.queue.Standing;
import io.dicrotic.platform.queue.Standing.Kind;
import io.fabric8.kubernetes.api.model.ContainerState;
import io.fabric8.kubernetes.api.model.ContainerStateTerminated;
import io.fabric8.kubernetes.api.model.ContainerStateWaiting;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodCondition;
import io.fabric8.kubernetes.api.model.PodStatus;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.batch.v1.JobStatus;
import io.fabric8.kubernetes.api.model.batch.v1.UncountedTerminatedPods;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a worker's standing from its Job and its pod. */
record Diagnosis(ClusterConfig config) {
    private static final Set<String> PULL_FAILURES = Set.of("ErrImagePull", "ImagePullBackOff");
    private static final Set<String> HOPELESS = Set.of("InvalidImageName", "ErrImageNeverPull");
    /** The Secret follows its Job at once, unless the service went down between the two. */
    private static final Duration SECRET_PATIENCE = Duration.ofMinutes(1);

    Standing of(Job job, @Nullable Pod pod) {
        Duration age = Duration.between(Instant.parse(job.getMetadata().getCreationTimestamp()), Instant.now());
        Standing standing = pod == null
                ? withoutPod(job)
                : ofPod(Objects.requireNonNullElseGet(pod.getStatus(), PodStatus::new), age);
        return standing.kind() == Kind.WAITING && age.toMinutes() >= config.startMinutes()
                ? new Standing(
                        Kind.FAILED,
                        "The worker did not start within " + config.startMinutes() + " minutes. " + standing.cause())
                : standing;
    }

    private static Standing withoutPod(Job job) {
        JobStatus status = job.getStatus();
        return status != null
                        && (status.getFailed() != null
                                || status.getSucceeded() != null
                                || isUncounted(status.getUncountedTerminatedPods()))
                ? new Standing(Kind.LOST, "The worker's pod was deleted, as when its node is drained or lost.")
                : new Standing(
                        Kind.WAITING,
                        "Waiting for Kubernetes to make the worker's pod. If this lasts, see the Job's events.");
    }

    private static boolean isUncounted(@Nullable UncountedTerminatedPods pods) {
        return pods != null
                && !(pods.getFailed().isEmpty() && pods.getSucceeded().isEmpty());
    }

    private Standing ofPod(PodStatus pod, Duration age) {
        if ("Evicted".equals(pod.getReason())) {
            return evicted(pod.getMessage());
        }
        for (PodCondition condition : pod.getConditions()) {
            if (condition.getType().equals("DisruptionTarget")
                    && condition.getStatus().equals("True")) {
                return evicted(condition.getMessage());
            }
            if (condition.getType().equals("PodScheduled")
                    && condition.getStatus().equals("False")) {
                return new Standing(
                        Kind.WAITING, sentence("The worker's pod is unschedulable", condition.getMessage()));
            }
        }
        ContainerState state = pod.getContainerStatuses().stream()
                .map(ContainerStatus::getState)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(ContainerState::new);
        if (state.getTerminated() != null) {
            return ended(state.getTerminated());
        }
        if ("Failed".equals(pod.getPhase())) {
            return new Standing(Kind.LOST, sentence("The worker's node refused or lost its pod", pod.getMessage()));
        }
        return state.getRunning() != null
                ? Standing.RUNNING
                : waiting(Objects.requireNonNullElseGet(state.getWaiting(), ContainerStateWaiting::new), age);
    }

    private Standing ended(ContainerStateTerminated end) {
        return "OOMKilled".equals(end.getReason())
                ? new Standing(
                        Kind.FAILED,
                        "The worker ran out of memory, and was killed (OOMKilled) at its limit of " + config.memory()
                                + ". Raise DICROTIC_KUBERNETES_MEMORY.")
                : Standing.ofExit(end.getExitCode(), Objects.requireNonNullElse(end.getMessage(), ""));
    }

    private static Standing waiting(ContainerStateWaiting wait, Duration age) {
        String reason = Objects.requireNonNullElse(wait.getReason(), "");
        if (PULL_FAILURES.contains(reason) || HOPELESS.contains(reason)) {
            return new Standing(
                    HOPELESS.contains(reason) ? Kind.FAILED : Kind.WAITING,
                    sentence("The worker's image cannot be pulled", wait.getMessage()));
        }
        return reason.equals("CreateContainerConfigError") && age.compareTo(SECRET_PATIENCE) > 0
                ? new Standing(Kind.LOST, sentence("The worker's container could not be set up", wait.getMessage()))
                : new Standing(Kind.WAITING, sentence("The worker's pod is starting", wait.getMessage()));
    }

    private static Standing evicted(@Nullable String message) {
        return new Standing(Kind.LOST, sentence("The worker's pod was evicted", message));
    }

    private static String sentence(String what, @Nullable String detail) {
        return what + (detail == null ? "" : ": " + detail.replaceFirst("[.\\s]+$", "")) + ".";
    }
}

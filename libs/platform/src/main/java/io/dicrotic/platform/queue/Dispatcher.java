package io.dicrotic.platform.queue;

import io.dicrotic.platform.background.Pump;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps a number of slots filled with workers for a queue's jobs. All its work happens on one thread. */
public final class Dispatcher {
    private final JobQueue queue;
    private final Launcher launcher;
    private final int slots;
    private final Jobs jobs;
    private final Pump pump;
    private final Map<Lease, Launcher.Worker> running = new ConcurrentHashMap<>();

    private final Map<Lease, Long> expiredSinceNanos = new HashMap<>();

    /** What the jobs mean to the service that owns them. */
    public interface Jobs {
        /** Marks a job as begun and gives its worker's environment; nothing if it should not run after all. */
        Optional<Map<String, String>> begin(Lease lease);

        /** The job waits in the queue again. */
        void interrupted(Lease lease, String reason);

        /** The job is given up, and must be removed from the queue. */
        void failed(Lease lease, String reason);
    }

    public Dispatcher(String name, JobQueue queue, Launcher launcher, int slots, Jobs jobs) {
        this.queue = queue;
        this.launcher = launcher;
        this.slots = slots;
        this.jobs = jobs;
        this.pump = new Pump(name, this::dispatch);
    }

    public Pump pump() {
        return pump;
    }

    /** Stops the workers and hands their jobs back, to be run after the next start. */
    public void stop() {
        pump.stop();
        running.forEach((lease, worker) -> {
            worker.close();
            jobs.interrupted(lease, "The platform was stopped.");
            queue.handBack(lease);
        });
    }

    private boolean dispatch() {
        running.forEach(this::supervise);
        Optional<Lease> claimed = running.size() < slots ? queue.claim() : Optional.empty();
        claimed.ifPresent(this::launch);
        return claimed.isPresent();
    }

    /** A worker whose job has left the queue has finished, or was cancelled or replaced: either way it is ended. */
    private void supervise(Lease lease, Launcher.Worker worker) {
        Optional<Launcher.Exit> exit = worker.exit();
        if (queue.find(lease.token()).isPresent()) {
            if (exit.isEmpty() && !isSilent(lease)) {
                return;
            }
            if (exit.isEmpty() || exit.get().wasKilled()) {
                jobs.interrupted(
                        lease,
                        exit.map(end -> "The worker was killed (exit code " + end.code() + ").")
                                .orElse("The worker stopped answering."));
                queue.retry(lease);
            } else {
                jobs.failed(
                        lease,
                        "The worker ended with exit code " + exit.get().code() + ": "
                                + exit.get().output());
            }
        }
        running.remove(lease);
        expiredSinceNanos.remove(lease);
        worker.close();
    }

    /** Expired for a further lease of this process's own time: a laptop's sleep also expires a healthy worker's. */
    private boolean isSilent(Lease lease) {
        if (!queue.hasExpired(lease)) {
            expiredSinceNanos.remove(lease);
            return false;
        }
        long now = System.nanoTime();
        return now - expiredSinceNanos.computeIfAbsent(lease, unused -> now)
                >= queue.lease().toNanos();
    }

    private void launch(Lease lease) {
        if (lease.attempt() > JobQueue.MOST_ATTEMPTS) {
            jobs.failed(
                    lease,
                    "The worker was killed or lost " + JobQueue.MOST_ATTEMPTS
                            + " times. The machine may be short of memory.");
            return;
        }
        try {
            Optional<Map<String, String>> environment = jobs.begin(lease);
            if (environment.isPresent()) {
                running.put(lease, launcher.launch(environment.get()));
            }
        } catch (IOException e) {
            jobs.failed(lease, "The worker could not be started: " + e.getMessage());
        }
    }
}

package io.dicrotic.training.runs;

import io.dicrotic.api.State;
import io.dicrotic.api.events.RunChanged;
import io.dicrotic.api.events.RunSucceeded;
import io.dicrotic.api.events.Topics;
import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.workers.Heartbeat;
import io.dicrotic.platform.errors.ProblemException;
import io.dicrotic.platform.queue.JobQueue;
import io.dicrotic.platform.queue.Lease;
import io.dicrotic.training.TrainingOutbox;
import io.dicrotic.training.journal.Journal;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Every change of a run's state, each in one transaction with its effects on the queue, the log and the events. */
@Singleton
@Transactional
public class RunStates {
    private final RunRows runs;
    private final Journal journal;
    private final TrainingOutbox outbox;
    private final JobQueue queue;

    RunStates(
            RunRows runs,
            Journal journal,
            TrainingOutbox outbox,
            @io.quarkus.agroal.DataSource("training") DataSource dataSource) {
        this.runs = runs;
        this.journal = journal;
        this.outbox = outbox;
        this.queue = new JobQueue(dataSource, JobQueue.USUAL_LEASE);
    }

    public JobQueue queue() {
        return queue;
    }

    /** False if the lease was lost meanwhile, as for all the methods here that take one. */
    public boolean begin(Lease lease) {
        return underLease(lease, run -> {
            journal.clearMetrics(run.id());
            run.startFromScratch();
            enter(run, State.RUNNING);
            enter(runs.require(run.rootId()), State.RUNNING);
            if (run.id() != run.rootId()) {
                journal.log(
                        run.rootId(),
                        (run.fold() == null ? "The study point " + run.point() : "Fold " + run.fold())
                                + " is training, as run " + run.id() + ".");
            }
            journal.log(
                    run.id(),
                    lease.attempt() == 1
                            ? "Starting a worker."
                            : "Starting a worker again, from the beginning (attempt " + lease.attempt() + ").");
        });
    }

    public boolean heartbeat(Lease lease, Heartbeat heartbeat) {
        return underLease(lease, run -> {
            if (run.accept(heartbeat)) {
                journal.append(run.id(), heartbeat);
            }
        });
    }

    public void interrupt(Lease lease, String reason) {
        underLease(lease, run -> {
            journal.log(run.id(), reason + " The run waits in the queue.");
            enter(run, State.QUEUED);
        });
    }

    public boolean succeed(Lease lease, Bundles bundles, @Nullable String device) {
        return underLease(lease, run -> {
            run.keep(bundles, device);
            enter(run, State.SUCCEEDED);
            RunEntity root = runs.require(run.rootId());
            List<RunEntity> children = runs.childrenOf(root.id());
            if (run.id() == root.id()) {
                outbox.add(Topics.RUN_SUCCEEDED, run.model(), succeeded(run, children));
            } else if (children.stream().allMatch(child -> child.state() == State.SUCCEEDED)) {
                journal.log(
                        root.id(),
                        "All " + children.size()
                                + (run.fold() == null
                                        ? " study points have succeeded."
                                        : " folds have succeeded. Refitting on all subjects."));
                enqueue(root);
            }
        });
    }

    public boolean fail(Lease lease, String reason) {
        return underLease(lease, run -> endFamily(run, State.FAILED, reason));
    }

    /** Cancelling a cancelled run changes nothing; one that ended otherwise is a conflict. */
    public void cancel(long id) {
        RunEntity run = runs.lockFamily(id);
        if (!run.state().hasEnded()) {
            endFamily(run, State.CANCELLED, "Cancelled on request.");
        } else if (run.state() != State.CANCELLED) {
            throw ProblemException.conflict(
                    "Run " + id + " has already " + run.state().label() + ", so it cannot be cancelled.");
        }
    }

    void enqueue(RunEntity run) {
        queue.add(run.id(), run.priority());
    }

    void announce(RunEntity run) {
        outbox.add(Topics.RUN_CHANGED, String.valueOf(run.id()), new RunChanged(run.id(), run.state()));
    }

    private static RunSucceeded succeeded(RunEntity root, List<RunEntity> children) {
        Provenance provenance = root.provenance();
        Map<Integer, Bundles> folds = new TreeMap<>();
        Map<String, String> points = new LinkedHashMap<>();
        for (RunEntity child : children) {
            Optional.ofNullable(child.fold()).ifPresent(fold -> folds.put(fold, child.bundles()));
            Optional.ofNullable(child.point())
                    .ifPresent(point -> points.put(point, child.bundles().model()));
        }
        provenance
                .studies()
                .forEach(study -> points.put(
                        Studies.ownPoint(provenance, study).id(), root.bundles().model()));
        return new RunSucceeded(root.id(), root.model(), provenance, root.bundles(), folds, points);
    }

    private boolean underLease(Lease lease, Consumer<RunEntity> change) {
        RunEntity run = runs.lockFamily(lease.jobId());
        boolean held = queue.renew(lease);
        if (held) {
            change.accept(run);
        }
        return held;
    }

    /** A report needs every child, so the parent ends as this run does, and the other children are cancelled. */
    private void endFamily(RunEntity run, State state, String reason) {
        end(run, state, reason);
        String because = "Run " + run.id() + (state == State.FAILED ? " failed: " + reason : " was cancelled.");
        end(runs.require(run.rootId()), state, because);
        runs.childrenOf(run.rootId()).forEach(child -> end(child, State.CANCELLED, because));
    }

    private void end(RunEntity run, State state, String reason) {
        if (!run.state().hasEnded()) {
            if (state == State.FAILED) {
                run.explain(reason);
            }
            journal.log(run.id(), reason);
            enter(run, state);
        }
    }

    private void enter(RunEntity run, State state) {
        if (run.state() != state) {
            run.enter(state);
            announce(run);
        }
        if (state.hasEnded()) {
            queue.remove(run.id());
        }
    }
}

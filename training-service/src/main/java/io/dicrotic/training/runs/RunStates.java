package io.dicrotic.training.runs;

import io.dicrotic.api.State;
import io.dicrotic.api.events.RunSucceeded;
import io.dicrotic.api.events.Topics;
import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.training.StudyPoint;
import io.dicrotic.api.workers.Heartbeat;
import io.dicrotic.api.workers.Outcome;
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
import java.util.stream.Stream;

/** Every change that a worker or a user makes to a run, each in one transaction with its effects on the run's family. */
@Singleton
@Transactional
public class RunStates {
    private final RunRows runs;
    private final Transitions transitions;
    private final SweepRounds sweeps;
    private final RunBlobs blobs;
    private final Journal journal;
    private final TrainingOutbox outbox;

    RunStates(
            RunRows runs,
            Transitions transitions,
            SweepRounds sweeps,
            RunBlobs blobs,
            Journal journal,
            TrainingOutbox outbox) {
        this.runs = runs;
        this.transitions = transitions;
        this.sweeps = sweeps;
        this.blobs = blobs;
        this.journal = journal;
        this.outbox = outbox;
    }

    public JobQueue queue() {
        return transitions.queue();
    }

    /** False if the lease was lost meanwhile, as for all the methods here that take one. */
    public boolean begin(Lease lease) {
        return underLease(lease, run -> {
            if (run.winnerId().isEmpty()) {
                journal.clearMetricsAfter(run.id(), run.checkpointStep());
            }
            run.start();
            transitions.enter(run, State.RUNNING);
            transitions.enter(runs.require(run.rootId()), State.RUNNING);
            if (run.id() != run.rootId() && run.trial() == null) {
                journal.log(
                        run.rootId(),
                        (run.fold() == null ? "The study point " + run.point() : "Fold " + run.fold())
                                + " is training, as run " + run.id() + ".");
            }
            journal.log(
                    run.id(),
                    lease.attempt() == 1
                            ? "Starting a worker."
                            : "Starting a worker again (attempt " + lease.attempt() + ").");
        });
    }

    public boolean heartbeat(Lease lease, Heartbeat heartbeat) {
        return underLease(lease, run -> {
            if (run.accept(heartbeat)) {
                journal.append(run.id(), heartbeat);
                runs.require(run.rootId()).stopWaiting();
            }
        });
    }

    /** A run that gets further between its interruptions is never given up. {@code store} runs only if the lease is held. */
    public boolean checkpoint(Lease lease, String hash, long step, Runnable store) {
        return underLease(lease, run -> {
            store.run();
            blobs.replaceCheckpoint(run, hash, step);
            queue().forgetAttempts(lease);
        });
    }

    public boolean upload(Lease lease, String bundle, Runnable store) {
        return underLease(lease, run -> {
            store.run();
            blobs.add(run, bundle);
        });
    }

    /** The run at the top shows it too, since that is the one that users follow. */
    public void delay(Lease lease, String reason) {
        underLease(lease, run -> {
            if (run.waitFor(reason)) {
                journal.log(run.id(), reason);
                runs.require(run.rootId()).waitFor(reason);
            }
        });
    }

    public void interrupt(Lease lease, String reason) {
        underLease(lease, run -> {
            if (run.waitFor(reason) || run.state() == State.RUNNING) {
                journal.log(run.id(), reason + " The run waits in the queue.");
            }
            transitions.enter(run, State.QUEUED);
        });
    }

    public boolean succeed(Lease lease, Bundles bundles, Outcome outcome) {
        return underLease(lease, run -> {
            run.keep(bundles, outcome);
            blobs.keepOnly(
                    run,
                    Stream.concat(Stream.of(bundles.model()), bundles.baselines().values().stream())
                            .toList());
            transitions.enter(run, State.SUCCEEDED);
            if (run.trial() != null) {
                sweeps.after(run);
                return;
            }
            blobs.replaceCheckpoint(run, null, 0);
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
                transitions.enqueue(root);
            }
        });
    }

    public boolean fail(Lease lease, String reason) {
        return underLease(lease, run -> endEarly(run, State.FAILED, reason));
    }

    /** Cancelling a cancelled run changes nothing; one that ended otherwise is a conflict. */
    public void cancel(long id) {
        RunEntity run = runs.lockFamily(id);
        if (!run.state().hasEnded()) {
            endEarly(run, State.CANCELLED, "Cancelled on request.");
        } else if (run.state() != State.CANCELLED) {
            throw ProblemException.conflict(
                    "Run " + id + " has already " + run.state().label() + ", so it cannot be cancelled.");
        }
    }

    /** Queues a cancelled or failed run again, with its unfinished children. One that is under way stays so. */
    public void resume(long id) {
        RunEntity run = runs.lockFamily(id);
        if (run.id() != run.rootId()) {
            throw ProblemException.conflict("Run " + id + " is a part of run " + run.rootId() + ". Resume that one.");
        }
        if (run.state() == State.SUCCEEDED) {
            throw ProblemException.conflict("Run " + id + " has succeeded, so there is nothing to resume.");
        }
        if (run.state().hasEnded()) {
            List<RunEntity> children = runs.childrenOf(id);
            List<RunEntity> unfinished = run.standings(children).map(Standings::round).orElse(children).stream()
                    .filter(child ->
                            child.state() != State.SUCCEEDED && run.winnerId().isEmpty())
                    .toList();
            journal.log(id, "Resumed on request.");
            Stream.concat(Stream.of(run), unfinished.stream()).forEach(part -> transitions.enter(part, State.QUEUED));
            (unfinished.isEmpty() ? List.of(run) : unfinished).forEach(transitions::enqueue);
        }
    }

    private RunSucceeded succeeded(RunEntity root, List<RunEntity> children) {
        Provenance provenance = root.provenance();
        Map<Integer, Bundles> folds = new TreeMap<>();
        Map<String, String> points = new LinkedHashMap<>();
        Map<String, Bundles> personal = new TreeMap<>();
        for (RunEntity child : children) {
            Optional.ofNullable(child.fold()).ifPresent(fold -> folds.put(fold, child.bundles()));
            if (StudyPoint.isPersonal(child.point())) {
                personal.put(runs.splitOf(child.id()).train().get(0), child.bundles());
            } else {
                Optional.ofNullable(child.point())
                        .ifPresent(point -> points.put(point, child.bundles().model()));
            }
        }
        provenance.studies().stream()
                .filter(study -> !study.equals(StudyPoint.PER_SUBJECT))
                .forEach(study -> points.put(
                        Studies.ownPoint(provenance, study).id(), root.bundles().model()));
        return new RunSucceeded(root.id(), root.model(), provenance, root.bundles(), folds, points, personal);
    }

    private boolean underLease(Lease lease, Consumer<RunEntity> change) {
        if (queue().find(lease.token()).isEmpty()) {
            // The run may have been deleted since.
            return false;
        }
        RunEntity run = runs.lockFamily(lease.jobId());
        boolean held = queue().renew(lease);
        if (held) {
            change.accept(run);
        }
        return held;
    }

    /** A report needs every fold and study point, so the parent ends as such a run does, and the other children are cancelled. */
    private void endEarly(RunEntity run, State state, String reason) {
        transitions.end(run, state, reason);
        if (run.trial() != null) {
            sweeps.after(run);
            return;
        }
        String because = "Run " + run.id() + (state == State.FAILED ? " failed: " + reason : " was cancelled.");
        transitions.end(runs.require(run.rootId()), state, because);
        runs.childrenOf(run.rootId()).forEach(child -> transitions.end(child, State.CANCELLED, because));
    }
}

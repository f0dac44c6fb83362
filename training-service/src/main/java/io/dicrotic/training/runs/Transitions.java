package io.dicrotic.training.runs;

import io.dicrotic.api.State;
import io.dicrotic.api.events.RunChanged;
import io.dicrotic.api.events.Topics;
import io.dicrotic.platform.queue.JobQueue;
import io.dicrotic.training.TrainingOutbox;
import io.dicrotic.training.journal.Journal;
import jakarta.inject.Singleton;
import java.util.List;
import javax.sql.DataSource;

/** One run's changes of state, with their effects on the queue, the log and the events. The caller holds the family's lock. */
@Singleton
class Transitions {
    private final RunRows runs;
    private final Journal journal;
    private final RunBlobs blobs;
    private final TrainingOutbox outbox;
    private final JobQueue queue;

    Transitions(
            RunRows runs,
            Journal journal,
            RunBlobs blobs,
            TrainingOutbox outbox,
            @io.quarkus.agroal.DataSource("training") DataSource dataSource) {
        this.runs = runs;
        this.journal = journal;
        this.blobs = blobs;
        this.outbox = outbox;
        this.queue = new JobQueue(dataSource, "job");
    }

    JobQueue queue() {
        return queue;
    }

    RunEntity create(RunPlan plan, RunEntity.Part part) {
        RunEntity run = runs.add(plan, part);
        announce(run);
        return run;
    }

    RunEntity submit(RunPlan plan, RunEntity.Part part) {
        RunEntity run = create(plan, part);
        enqueue(run);
        return run;
    }

    void enqueue(RunEntity run) {
        queue.add(run.id(), run.priority(), run.wantedDevice());
    }

    void enter(RunEntity run, State state) {
        if (run.state() != state) {
            run.enter(state);
            announce(run);
        }
        if (state.hasEnded()) {
            queue.remove(run.id());
        }
    }

    /** A run that has ended stays as it is. */
    void end(RunEntity run, State state, String reason) {
        if (!run.state().hasEnded()) {
            if (state == State.FAILED) {
                run.explain(reason);
            }
            journal.log(run.id(), reason);
            blobs.keepOnly(run, List.of());
            enter(run, state);
        }
    }

    private void announce(RunEntity run) {
        outbox.add(Topics.RUN_CHANGED, String.valueOf(run.id()), new RunChanged(run.id(), run.state()));
    }
}

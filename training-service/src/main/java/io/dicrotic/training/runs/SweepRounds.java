package io.dicrotic.training.runs;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.State;
import io.dicrotic.api.training.Sweep;
import io.dicrotic.training.journal.Journal;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a sweep from one round to the next, and from the last to its winner. The caller holds the family's lock. */
@Singleton
class SweepRounds {
    private final RunRows runs;
    private final Transitions transitions;
    private final Journal journal;
    private final RunBlobs blobs;

    SweepRounds(RunRows runs, Transitions transitions, Journal journal, RunBlobs blobs) {
        this.runs = runs;
        this.transitions = transitions;
        this.journal = journal;
        this.blobs = blobs;
    }

    /** A trial that failed or was cancelled only drops out. */
    void after(RunEntity trial) {
        RunEntity root = runs.require(trial.rootId());
        Standings standings = root.standings(runs.childrenOf(root.id())).orElseThrow();
        journal.log(
                root.id(), describe(standings.describe(trial), standings.plan().measure()));
        List<RunEntity> round = standings.round();
        if (!round.stream().allMatch(run -> run.state().hasEnded())) {
            return;
        }
        List<RunEntity> ranked =
                round.stream().filter(run -> run.state() == State.SUCCEEDED).toList();
        if (ranked.isEmpty()) {
            standings
                    .reserve()
                    .ifPresentOrElse(
                            reserve -> promote(
                                    root,
                                    List.of(reserve),
                                    new Sweep.Round(1, round.get(0).share())),
                            () -> giveUp(root, round));
            return;
        }
        standings
                .nextRound()
                .ifPresentOrElse(
                        next -> promote(root, ranked, next), () -> crown(root, ranked.get(0), standings.scored()));
        round.forEach(run -> blobs.replaceCheckpoint(run, null, 0));
    }

    private void giveUp(RunEntity root, List<RunEntity> round) {
        Optional<String> error =
                round.stream().flatMap(run -> Stream.ofNullable(run.error())).findFirst();
        transitions.end(
                root,
                error.isPresent() ? State.FAILED : State.CANCELLED,
                "No trial came to its end." + error.map(text -> " " + text).orElse(""));
    }

    private void promote(RunEntity root, List<RunEntity> ranked, Sweep.Round next) {
        RunPlan plan = root.plan(runs.splitOf(root.id()));
        List<RunEntity> promoted = ranked.stream().limit(next.trials()).toList();
        for (RunEntity earlier : promoted) {
            RunEntity later = transitions.submit(
                    plan.trial(earlier.provenance().settings(), next.share()),
                    new RunEntity.Part(root.id(), null, null, earlier.trial(), next.share()));
            long step = earlier.checkpointStep();
            later.replaceCheckpoint(earlier.replaceCheckpoint(null, 0), step);
            journal.copyMetrics(earlier.id(), later.id(), step);
        }
        journal.log(
                root.id(),
                "These trials go on: "
                        + promoted.stream()
                                .map(run -> String.valueOf(run.trial()))
                                .collect(Collectors.joining(", ")) + ".");
    }

    private void crown(RunEntity root, RunEntity winner, int among) {
        root.adopt(winner, among);
        journal.copyMetrics(winner.id(), root.id(), Long.MAX_VALUE);
        journal.log(
                root.id(),
                "Trial " + requireNonNull(winner.trial())
                        + " wins. Its model gets its baselines, and is the only one to be tested.");
        transitions.enqueue(root);
    }

    private static String describe(Sweep.Trial trial, String measure) {
        return "Trial " + trial.number() + " " + trial.settings() + ", run " + trial.runId() + ": "
                + (trial.validationError() == null
                        ? trial.state().label() + "."
                        : String.format(Locale.ROOT, "validation %s = %.4g.", measure, trial.validationError()));
    }
}

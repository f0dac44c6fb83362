package io.dicrotic.training.runs;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.State;
import io.dicrotic.api.training.Sweep;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where a sweep's trials stand. It reads their validation errors and nothing else. */
record Standings(Sweep plan, List<RunEntity> runs) {
    /** Those that came further first, then by their error. Among equals the earlier trial wins. */
    private static final Comparator<RunEntity> BEST_FIRST = Comparator.comparingDouble((RunEntity run) -> -run.share())
            .thenComparingDouble(run -> Objects.requireNonNullElse(run.validationError(), Double.POSITIVE_INFINITY))
            .thenComparingInt(run -> requireNonNull(run.trial()));

    /** The runs of the latest round, the best first. */
    List<RunEntity> round() {
        List<RunEntity> ranked = runs.stream().sorted(BEST_FIRST).toList();
        return ranked.stream()
                .filter(run -> run.share() == ranked.get(0).share())
                .toList();
    }

    Optional<Sweep.Round> nextRound() {
        double share = round().get(0).share();
        return plan.rounds().stream().filter(round -> round.share() > share).findFirst();
    }

    /** The best trial that was stopped early, for when none of the latest round succeeds. */
    Optional<RunEntity> reserve() {
        return latest().filter(run -> run.state() == State.SUCCEEDED).findFirst();
    }

    /** The trials that got a validation error in any round. */
    int scored() {
        return (int) runs.stream()
                .filter(run -> run.validationError() != null)
                .map(RunEntity::trial)
                .distinct()
                .count();
    }

    Sweep toResource(@Nullable Long winner) {
        return plan.with(latest().map(this::describe).toList(), winner);
    }

    Sweep.Trial describe(RunEntity run) {
        Map<String, String> varied = new LinkedHashMap<>(run.provenance().settings());
        varied.keySet().retainAll(plan.varied());
        return new Sweep.Trial(
                requireNonNull(run.trial()), run.id(), run.state(), varied, run.share(), run.validationError());
    }

    /** Each trial's latest run, the best first. */
    private Stream<RunEntity> latest() {
        Set<Integer> listed = new HashSet<>();
        return runs.stream().sorted(BEST_FIRST).filter(run -> listed.add(run.trial()));
    }
}

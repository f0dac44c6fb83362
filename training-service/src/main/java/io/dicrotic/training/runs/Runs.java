package io.dicrotic.training.runs;

import io.dicrotic.api.Json;
import io.dicrotic.api.Page;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.training.Run;
import io.dicrotic.api.training.StudyPoint;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.platform.requests.IdempotencyKeys;
import io.dicrotic.platform.requests.PageQuery;
import io.dicrotic.training.experiments.Experiments;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Submitting runs and looking them up. */
@Singleton
@Transactional
public class Runs {
    private final RunRows runs;
    private final Experiments experiments;
    private final Transitions transitions;
    private final IdempotencyKeys keys;

    Runs(
            RunRows runs,
            Experiments experiments,
            Transitions transitions,
            @io.quarkus.agroal.DataSource("training") DataSource dataSource) {
        this.runs = runs;
        this.experiments = experiments;
        this.transitions = transitions;
        this.keys = new IdempotencyKeys(dataSource);
    }

    /** Queues a run; or a child for each of its folds, study points or trials, with the run itself to follow them. */
    public Run submit(RunPlan plan, @Nullable String idempotencyKey) {
        return run(keys.once(idempotencyKey, Json.write(plan), () -> {
            experiments.createIfAbsent(plan.experiment());
            RunEntity root = transitions.create(plan, RunEntity.Part.WHOLE);
            plan.split()
                    .folds()
                    .forEach((number, fold) -> transitions.submit(
                            plan.child(plan.provenance().settings(), fold),
                            new RunEntity.Part(root.id(), number, null, null, 1)));
            plan.points()
                    .forEach(point -> transitions.submit(
                            plan.child(point.input(), point.settings(), point.split()),
                            new RunEntity.Part(root.id(), null, point.point().id(), null, 1)));
            RunPlan.Search search = plan.search();
            for (int i = 0; search != null && i < search.trials().size(); i++) {
                double share = search.sweep().rounds().get(0).share();
                transitions.submit(
                        plan.trial(search.trials().get(i), share),
                        new RunEntity.Part(root.id(), null, null, i + 1, share));
            }
            if (runs.childrenOf(root.id()).isEmpty()) {
                transitions.enqueue(root);
            }
            return root.id();
        }));
    }

    public Run run(long id) {
        return runs.require(id).toResource(runs.childrenOf(id));
    }

    /** Top-level runs, or the children of one, newest first. An empty filter lets all through. */
    public Page<Run> list(String experiment, String model, long parentId, PageQuery query) {
        return query.page(
                last -> runs.find(
                                "id < ?1 and coalesce(parentId, 0) = ?2 and (?3 = '' or experiment = ?3) and (?4 = '' or model = ?4) order by id desc",
                                query.keyOr(Long.MAX_VALUE),
                                parentId,
                                experiment,
                                model)
                        .range(0, last)
                        .list(),
                RunEntity::id,
                run -> run.toResource(runs.childrenOf(run.id())));
    }

    public SubjectSplit split(long id) {
        return runs.splitOf(id);
    }

    public Assignment.Duty duty(long id, int checkpointSeconds) {
        RunEntity run = runs.require(id);
        return new Assignment.Duty(
                run.trial() != null,
                run.point() != null && !StudyPoint.isPersonal(run.point()),
                run.share(),
                run.winnerId()
                        .map(winner -> runs.require(winner).bundles().model())
                        .orElse(null),
                checkpointSeconds);
    }

    /** The blob of a run's last checkpoint. */
    public Optional<String> checkpoint(long id) {
        return Optional.ofNullable(runs.require(id).checkpoint());
    }
}

package io.dicrotic.training.runs;

import io.dicrotic.api.Json;
import io.dicrotic.api.Page;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.training.Run;
import io.dicrotic.platform.requests.IdempotencyKeys;
import io.dicrotic.platform.requests.PageQuery;
import io.dicrotic.training.experiments.Experiments;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** Submitting runs and looking them up. */
@Singleton
@Transactional
public class Runs {
    private final RunRows runs;
    private final SplitRows splits;
    private final Experiments experiments;
    private final RunStates states;
    private final IdempotencyKeys keys;

    @ApplicationScoped
    static class SplitRows implements PanacheRepository<RunSplitEntity> {}

    Runs(
            RunRows runs,
            SplitRows splits,
            Experiments experiments,
            RunStates states,
            @io.quarkus.agroal.DataSource("training") DataSource dataSource) {
        this.runs = runs;
        this.splits = splits;
        this.experiments = experiments;
        this.states = states;
        this.keys = new IdempotencyKeys(dataSource);
    }

    /** Queues a run; or a child for each of its folds or study points, with the run itself to follow them. */
    public Run submit(RunPlan plan, @Nullable String idempotencyKey) {
        return run(keys.once(idempotencyKey, Json.write(plan), () -> {
            experiments.createIfAbsent(plan.experiment());
            RunEntity root = store(plan, null, null, null);
            plan.split()
                    .folds()
                    .forEach((number, fold) -> states.enqueue(
                            store(plan.child(plan.provenance().settings(), fold), root.id(), number, null)));
            plan.points()
                    .forEach(point -> states.enqueue(store(
                            plan.child(point.settings(), point.split()),
                            root.id(),
                            null,
                            point.point().id())));
            if (plan.split().folds().isEmpty() && plan.points().isEmpty()) {
                states.enqueue(root);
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
        return splits.findById(runs.require(id).id()).toResource();
    }

    private RunEntity store(RunPlan plan, @Nullable Long parentId, @Nullable Integer fold, @Nullable String point) {
        RunEntity run = new RunEntity(plan, parentId, fold, point);
        runs.persist(run);
        splits.persist(new RunSplitEntity(run.id(), plan.split()));
        states.announce(run);
        return run;
    }
}

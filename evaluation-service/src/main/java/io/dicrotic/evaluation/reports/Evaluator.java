package io.dicrotic.evaluation.reports;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.Results;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.platform.clients.DatasetClient;
import io.dicrotic.platform.clients.InferenceClient;
import io.dicrotic.platform.clients.TaskRecordings;
import io.dicrotic.platform.clients.TrainingClient;
import io.dicrotic.scoring.Setup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Takes a version through its test subjects' recordings. */
@Singleton
class Evaluator {
    /** Enough to show whether a model fits its training subjects better than others, in a time that does not grow. */
    private static final int MOST_TRAINING_SUBJECTS = 1000;

    private final DatasetClient datasets;
    private final TrainingClient training;
    private final InferenceClient inference;

    Evaluator(
            @RestClient DatasetClient datasets,
            @RestClient TrainingClient training,
            @RestClient InferenceClient inference) {
        this.datasets = datasets;
        this.training = training;
        this.inference = inference;
    }

    /** The results; nothing if {@code carryOn}, which is asked before each batch of recordings, says no. */
    Optional<Results> evaluate(Report report, BooleanSupplier carryOn) {
        ModelVersion version = inference.version(report.model(), report.version());
        Provenance run = version.provenance();
        Dataset dataset = datasets.dataset(report.dataset());
        SubjectSplit split = training.split(version.runId());
        TaskRecordings recordings = TaskRecordings.of(datasets, dataset.name(), run);
        boolean pooled = !split.folds().isEmpty();
        Map<Integer, SubjectSplit> parts = pooled ? split.folds() : Map.of(0, split);
        Scoring scoring = Scoring.of(run);
        Feed feed = new Feed(datasets, dataset, recordings, carryOn);
        int lacking = 0;
        for (Map.Entry<Integer, SubjectSplit> part : parts.entrySet()) {

            List<String> tested = part.getValue().test();

            lacking += recordings.ofSubjects(tested).size()
                    - recordings.paired(tested).size();
            try {
                scoring.score(
                        part.getValue(),
                        MOST_TRAINING_SUBJECTS / parts.size(),
                        feed,
                        new Estimates(inference, version, pooled ? part.getKey() : null));
            } catch (CancellationException e) {
                return Optional.empty();
            }
        }
        return Optional.of(scoring.results(new Setup(
                run.target().get(0),
                parts.values().stream().mapToInt(part -> part.test().size()).sum(),
                dataset.subjects()
                        - split.train().size()
                        - split.validation().size()
                        - split.test().size(),
                lacking,
                split.folds().size(),
                run.split().testWhere(),
                dataset.origin().equals(Dataset.SIMULATED),
                run.attributes(),
                Objects.requireNonNullElse(run.trials(), 0))));
    }
}

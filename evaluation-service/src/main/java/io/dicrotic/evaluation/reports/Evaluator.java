package io.dicrotic.evaluation.reports;

import io.dicrotic.api.datasets.BatchRequest;
import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.RecordingInfo;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.Results;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.formats.stored.StoredBatch;
import io.dicrotic.platform.clients.DatasetClient;
import io.dicrotic.platform.clients.InferenceClient;
import io.dicrotic.platform.clients.TaskRecordings;
import io.dicrotic.platform.clients.TrainingClient;
import io.dicrotic.scoring.Setup;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.statistics.splits.Splitter;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
            Estimates estimates = new Estimates(inference, version, pooled ? part.getKey() : null);
            List<String> tested = part.getValue().test();
            List<String> trained = new Splitter(part.getValue().train(), run.seed())
                    .first(scoring.wantsTraining() ? MOST_TRAINING_SUBJECTS / parts.size() : 0);
            lacking += recordings.ofSubjects(tested).size()
                    - recordings.paired(tested).size();
            if (!feed.pass(tested, batch -> scoring.add(batch, estimates))
                    || !feed.pass(trained, batch -> scoring.addTraining(batch, estimates))) {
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

    private record Feed(DatasetClient datasets, Dataset dataset, TaskRecordings recordings, BooleanSupplier carryOn) {
        /** Hands on some subjects' complete recordings, a batch at a time. False if it was told to stop. */
        boolean pass(List<String> subjects, Consumer<List<Recording>> consumer) {
            for (List<String> batch : StoredBatch.divide(
                    recordings.paired(subjects).stream().map(RecordingInfo::id).toList(), Kind.parse(dataset.kind()))) {
                if (!carryOn.getAsBoolean()) {
                    return false;
                }
                consumer.accept(
                        StoredBatch.read(datasets.waves(
                                        dataset.name(),
                                        new BatchRequest(batch, recordings.run().channels())))
                                .stream()
                                .map(recording ->
                                        recording.withAttributes(recordings.attributesOf(recording.subject())))
                                .toList());
            }
            return true;
        }
    }
}

package io.dicrotic.evaluation.reports;

import io.dicrotic.api.Page;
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
import io.dicrotic.platform.clients.TrainingClient;
import io.dicrotic.scoring.Setup;
import io.dicrotic.signal.Kind;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Takes a version through its test subjects' recordings. */
@Singleton
class Evaluator {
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
        List<RecordingInfo> recordings = Page.all(token -> datasets.recordings(report.dataset(), token));
        boolean pooled = !split.folds().isEmpty();
        Map<Integer, SubjectSplit> parts = pooled ? split.folds() : Map.of(0, split);
        Scoring scoring = Scoring.of(run);
        int lacking = 0;
        for (Map.Entry<Integer, SubjectSplit> part : parts.entrySet()) {
            Set<String> subjects = Set.copyOf(part.getValue().test());
            List<RecordingInfo> tested = recordings.stream()
                    .filter(recording -> subjects.contains(recording.subject()))
                    .toList();
            List<String> complete = tested.stream()
                    .filter(recording -> recording.channels().keySet().containsAll(run.channels()))
                    .map(RecordingInfo::id)
                    .toList();
            lacking += tested.size() - complete.size();
            for (List<String> batch : StoredBatch.divide(complete, Kind.parse(dataset.kind()))) {
                if (!carryOn.getAsBoolean()) {
                    return Optional.empty();
                }
                scoring.add(
                        StoredBatch.read(datasets.waves(dataset.name(), new BatchRequest(batch, run.channels()))),
                        new Estimates(inference, version, pooled ? part.getKey() : null));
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
                dataset.origin().equals(Dataset.SIMULATED))));
    }
}

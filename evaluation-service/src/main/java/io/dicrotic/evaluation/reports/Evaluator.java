package io.dicrotic.evaluation.reports;

import io.dicrotic.api.Page;
import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.RecordingInfo;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.datasets.Wave;
import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.api.models.PredictionRequest;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.Results;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.formats.stored.StoredWaves;
import io.dicrotic.platform.clients.DatasetClient;
import io.dicrotic.platform.clients.InferenceClient;
import io.dicrotic.platform.clients.TrainingClient;
import io.dicrotic.platform.recordings.WaveJson;
import io.dicrotic.scoring.PressureScorer;
import io.dicrotic.scoring.Setup;
import io.dicrotic.scoring.Trial;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.rest.client.inject.RestClient;
import org.jspecify.annotations.Nullable;

/** Gathers a version's estimates for its test subjects. The inference service is sent the inputs, never a reference. */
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

    /** The results; nothing if {@code carryOn}, which is asked before each recording, says no. */
    Optional<Results> evaluate(Report report, BooleanSupplier carryOn) {
        ModelVersion version = inference.version(report.model(), report.version());
        SubjectSplit split = training.split(version.runId());
        List<RecordingInfo> recordings = Page.all(token -> datasets.recordings(report.dataset(), token));
        boolean pooled = !split.folds().isEmpty();
        Map<Integer, SubjectSplit> parts = pooled ? split.folds() : Map.of(0, split);
        PressureScorer scorer = new PressureScorer();
        for (Map.Entry<Integer, SubjectSplit> part : parts.entrySet()) {
            Set<String> tested = Set.copyOf(part.getValue().test());
            for (RecordingInfo recording : recordings.stream()
                    .filter(candidate -> tested.contains(candidate.subject()))
                    .toList()) {
                if (!carryOn.getAsBoolean()) {
                    return Optional.empty();
                }
                if (recording
                        .channels()
                        .keySet()
                        .containsAll(version.provenance().channels())) {
                    scorer.add(trial(
                            version,
                            pooled ? part.getKey() : null,
                            read(report.dataset(), recording, version.provenance())));
                } else {
                    scorer.addLackingChannels();
                }
            }
        }
        Dataset dataset = datasets.dataset(report.dataset());
        int tested =
                parts.values().stream().mapToInt(part -> part.test().size()).sum();
        int unlisted = dataset.subjects()
                - split.train().size()
                - split.validation().size()
                - split.test().size();
        return Optional.of(scorer.results(new Setup(
                version.provenance().target().get(0),
                tested,
                unlisted,
                split.folds().size(),
                dataset.origin().equals(Dataset.SIMULATED))));
    }

    private Trial trial(ModelVersion version, @Nullable Integer fold, Recording recording) {
        Recording inputs = recording.select(
                version.provenance().input().stream().map(Channel::parse).toList());
        Map<String, Waveform> baselines = new TreeMap<>();
        version.bundles()
                .baselines()
                .keySet()
                .forEach(baseline -> baselines.put(baseline, estimate(version, fold, baseline, inputs)));
        Waveform reference =
                recording.waveform(Channel.parse(version.provenance().target().get(0)));
        return new Trial(
                recording.name(),
                recording.subject(),
                inputs.waveforms().get(0),
                reference,
                estimate(version, fold, null, inputs),
                baselines);
    }

    private Waveform estimate(
            ModelVersion version, @Nullable Integer fold, @Nullable String baseline, Recording inputs) {
        Wave wave = inference
                .predict(
                        version.name(),
                        version.version(),
                        fold,
                        baseline,
                        new PredictionRequest(List.of(WaveJson.of(inputs))))
                .recordings()
                .get(0)
                .waves()
                .get(0);
        return new Waveform(Channel.parse(wave.channel()), wave.rateHz(), wave.samples());
    }

    private Recording read(String dataset, RecordingInfo recording, Provenance provenance) {
        try {
            return StoredWaves.read(
                    recording.id(),
                    recording.subject(),
                    new ByteArrayInputStream(datasets.waves(dataset, recording.id(), provenance.channels())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.dicrotic.worker;

import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.api.workers.Outcome;
import io.dicrotic.methods.Declaration;
import io.dicrotic.methods.Example;
import io.dicrotic.methods.Method;
import io.dicrotic.methods.Methods;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Progress;
import io.dicrotic.methods.TrainingData;
import io.dicrotic.methods.attributes.AttributeModel;
import io.dicrotic.methods.beats.BeatModel;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.methods.settings.Setting;
import io.dicrotic.methods.settings.Settings;
import io.dicrotic.scoring.PressureScorer;
import io.dicrotic.scoring.Trial;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Trains a run's method and that method's baselines, or scores it as a trial, and uploads the bundles. */
final class Training {
    private static final String DEVICE = "cpu";

    private final ServiceClient service;
    private final Progress progress;
    private final Assignment.Duty duty;
    private final Provenance provenance;
    private final Method method;
    private final TrainingData data;

    Training(ServiceClient service, Reporter reporter) {
        Assignment assignment = service.assignment();
        this.service = service;
        this.duty = assignment.duty();
        this.progress = reporter.keeping(new ServiceCheckpoints(service, reporter, duty));
        this.provenance = assignment.provenance();
        this.method = Methods.named(provenance.method());
        this.data = new Examples(service, assignment, progress).fetch();
    }

    Outcome run() {
        if (duty.winner() != null) {
            return withBaselines(duty.winner());
        }
        if (duty.trial() && data.validation().isEmpty()) {
            throw new InputException("No validation subject has a usable recording, so the trials cannot be ranked.");
        }
        try (Model model = method.train(data, new Settings(provenance.settings()), provenance.seed(), progress)) {
            String bundle = upload(method, model);
            return duty.trial()
                    ? new Outcome(new Bundles(bundle, Map.of()), validationError(model), DEVICE, null)
                    : withBaselines(bundle);
        }
    }

    private Outcome withBaselines(String model) {
        Map<String, String> baselines = new TreeMap<>();
        if (data.training().isEmpty()) {
            progress.log("No training recording has both the inputs and the targets, so there are no baselines.");
        } else {
            method.declaration()
                    .baselines()
                    .forEach(name -> Methods.named(name)
                            .asBaselineOf(data)
                            .ifPresent(own -> baselines.put(name, baseline(name, own))));
        }
        return new Outcome(new Bundles(model, baselines), null, DEVICE, null);
    }

    private String baseline(String name, TrainingData own) {
        Method baseline = Methods.named(name);
        // A setting that the two share, such as the number of modes, is the model's for both.
        Map<String, String> shared = new HashMap<>(provenance.settings());
        shared.keySet()
                .retainAll(baseline.declaration().settings().stream()
                        .map(Setting::name)
                        .toList());
        try (Model model = baseline.train(
                own,
                baseline.declaration().resolve(Declaration.DEFAULT_PRESET, shared),
                provenance.seed(),
                new BaselineProgress(name, progress))) {
            return upload(baseline, model);
        }
    }

    private String upload(Method of, Model model) {
        Bundle bundle = Bundle.of(of, model, provenance);
        // Loading checks the serving engine against the trainer, so that a version that cannot serve never exists.
        bundle.load().close();
        return service.upload(bundle.toBytes());
    }

    /** From the finished model's own answers, as a report would score them: no training loss compares across settings. */
    private double validationError(Model model) {
        return (model instanceof BeatModel ofBeats
                        ? ofBeats.nrmse(data.validation())
                        : model instanceof AttributeModel ofAttributes
                                ? ofAttributes.nrmse(data.validation())
                                : waveRmse(model))
                .stream()
                        .filter(Double::isFinite)
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException(
                                        "The model cannot be ranked: it answers for no validation subject, or their targets are all alike."));
    }

    private OptionalDouble waveRmse(Model model) {
        PressureScorer scorer = new PressureScorer(provenance.method());
        Channel target = data.task().targets().get(0);
        for (Example example : data.validation()) {
            Recording recording = example.recording();
            scorer.add(new Trial(
                    recording.name(),
                    recording.subject(),
                    recording.waveform(data.task().inputs().get(0)),
                    recording.waveform(target),
                    model.predict(recording).waves().waveform(target),
                    Map.of()));
        }
        return scorer.waveRmse();
    }

    /** A baseline may write to the run's log, but the steps and the curves are the model's. */
    private record BaselineProgress(String name, Progress run) implements Progress {
        @Override
        public void advance(long step, long totalSteps) {}

        @Override
        public void metric(String metric, long step, double value) {}

        @Override
        public void log(String message) {
            run.log("Baseline " + name + ": " + message);
        }
    }
}

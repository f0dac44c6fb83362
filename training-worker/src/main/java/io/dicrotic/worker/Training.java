package io.dicrotic.worker;

import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.reports.Protocol;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.api.workers.Device;
import io.dicrotic.api.workers.Outcome;
import io.dicrotic.methods.Declaration;
import io.dicrotic.methods.Method;
import io.dicrotic.methods.Methods;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Progress;
import io.dicrotic.methods.TrainingData;
import io.dicrotic.methods.attributes.AttributeModel;
import io.dicrotic.methods.beats.BeatModel;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.methods.networks.Natives;
import io.dicrotic.methods.safeguards.Safeguards;
import io.dicrotic.methods.settings.Setting;
import io.dicrotic.methods.settings.Settings;
import io.dicrotic.scoring.PressureScorer;
import io.dicrotic.scoring.Trial;
import io.dicrotic.signal.InputException;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;

/** Trains a run's method and that method's baselines, or scores it as a trial, and uploads the bundles. */
final class Training {
    private final String device;

    private final ServiceClient service;
    private final Progress progress;
    private final Assignment.Duty duty;
    private final Provenance provenance;
    private final Method method;
    private final TrainingData data;

    Training(ServiceClient service, Reporter reporter, Device device) {
        this.device = device.label();
        Assignment assignment = service.assignment();
        this.service = service;
        this.duty = assignment.duty();
        this.progress = reporter.keeping(new ServiceCheckpoints(service, reporter, duty));
        this.provenance = assignment.provenance();
        this.method = Methods.named(provenance.method());
        if (method.isNetwork()) {
            Natives.loadInBackground();
        }
        TrainingData fetched = new Examples(service, assignment, progress).fetch();
        Provenance.Origin origin = provenance.from();
        this.data = origin == null
                ? fetched
                : fetched.startingFrom(service.bundle(origin.bundle()).weights());
        if (origin != null) {
            progress.log("Starting from the weights of " + origin.label() + ".");
        }
    }

    Outcome run() {
        Settings settings = new Settings(provenance.settings());
        if (duty.winner() != null) {
            Bundle winner = service.bundle(duty.winner());
            try (Model model = winner.load()) {
                return withBaselines(upload(
                        winner.with(Safeguards.fit(method, model, data, settings, provenance.seed(), progress))));
            }
        }
        if (duty.trial() && data.validation().isEmpty()) {
            throw new InputException("No validation subject has a usable recording, so the trials cannot be ranked.");
        }
        try (Model model = method.train(data, settings, provenance.seed(), progress)) {
            if (duty.trial() || duty.bare()) {
                return new Outcome(
                        new Bundles(upload(Bundle.of(method, model, provenance)), Map.of()),
                        duty.trial() ? validationError(model) : null,
                        device,
                        null);
            }
            return withBaselines(uploadGuarded(method, model, data, settings, progress));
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
        return new Outcome(new Bundles(model, baselines), null, device, null);
    }

    private String baseline(String name, TrainingData own) {
        Method baseline = Methods.named(name);
        // A setting that the two share, such as the number of modes, is the model's for both.
        Map<String, String> shared = new HashMap<>(provenance.settings());
        shared.keySet()
                .retainAll(baseline.declaration().settings().stream()
                        .map(Setting::name)
                        .toList());
        Settings settings = baseline.declaration().resolve(Declaration.DEFAULT_PRESET, shared);
        Progress aside = Progress.logging(message -> progress.log("Baseline " + name + ": " + message));
        try (Model model = baseline.train(own, settings, provenance.seed(), aside)) {
            return uploadGuarded(baseline, model, own, settings, aside);
        }
    }

    private String uploadGuarded(Method of, Model model, TrainingData own, Settings settings, Progress log) {
        return upload(Bundle.of(of, model, provenance)
                .with(Safeguards.fit(of, model, own, settings, provenance.seed(), log)));
    }

    private String upload(Bundle bundle) {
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
        PressureScorer scorer = new PressureScorer(
                provenance.method(), data.task().inputs(), data.task().targets(), Protocol.CALIBRATION_FREE);
        data.validation()
                .forEach(example -> scorer.add(new Trial(
                        example.recording(), model.predict(example.recording()).waves(), Map.of(), null)));
        return scorer.waveRmse();
    }
}

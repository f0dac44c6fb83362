package io.dicrotic.worker;

import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.formats.stored.StoredBatch;
import io.dicrotic.methods.Declaration;
import io.dicrotic.methods.Example;
import io.dicrotic.methods.Method;
import io.dicrotic.methods.Methods;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Progress;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.TrainingData;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.methods.settings.Setting;
import io.dicrotic.methods.settings.Settings;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.quality.Flaw;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Fetches a run's recordings, trains its method and that method's baselines on them, and uploads the bundles. */
final class Training {
    private final ServiceClient service;
    private final Progress progress;

    Training(ServiceClient service, Progress progress) {
        this.service = service;
        this.progress = progress;
    }

    Bundles run() {
        Assignment assignment = service.assignment();
        Provenance provenance = assignment.provenance();
        TrainingData data = new TrainingData(
                Task.parse(provenance.input(), provenance.target()),
                fetch("Training", assignment.training(), assignment),
                fetch("Validation", assignment.validation(), assignment));
        Method method = Methods.named(provenance.method());
        String model = train(method, new Settings(provenance.settings()), data, provenance, progress);
        Map<String, String> baselines = new TreeMap<>();
        for (String name : method.declaration().baselines()) {
            Method baseline = Methods.named(name);
            // A setting that the two share, such as the number of modes, is the model's for both.
            Map<String, String> shared = new HashMap<>(provenance.settings());
            shared.keySet()
                    .retainAll(baseline.declaration().settings().stream()
                            .map(Setting::name)
                            .toList());
            Settings settings = baseline.declaration().resolve(Declaration.DEFAULT_PRESET, shared);
            baselines.put(name, train(baseline, settings, data, provenance, new BaselineProgress(name, progress)));
        }
        return new Bundles(model, baselines);
    }

    private String train(
            Method method, Settings settings, TrainingData data, Provenance provenance, Progress listener) {
        try (Model model = method.train(data, settings, provenance.seed(), listener)) {
            Bundle bundle = Bundle.of(method, model, provenance);
            // Loading checks the serving engine against the trainer, so that a version that cannot serve never exists.
            bundle.load().close();
            return service.upload(bundle.toBytes());
        }
    }

    private List<Example> fetch(String role, List<Assignment.Item> items, Assignment assignment) {
        Provenance provenance = assignment.provenance();
        Task task = Task.parse(provenance.input(), provenance.target());
        Kind kind = Kind.parse(provenance.kind());
        List<Example> usable = new ArrayList<>();
        Map<String, Integer> rejected = new TreeMap<>();
        for (List<Assignment.Item> batch : StoredBatch.divide(items, Kind.parse(assignment.datasetKind()))) {
            for (Recording recording : service.recordings(batch)) {
                Example example = Example.of(recording, task, kind);
                example.screening().rejected().forEach((reason, count) -> rejected.merge(reason, count, Integer::sum));
                if (!example.screening().usable().isEmpty()) {
                    usable.add(example);
                }
            }
        }
        int windows = usable.stream()
                .mapToInt(example -> example.screening().usable().size())
                .sum();
        progress.log(role + ": " + (kind == Kind.ONE_BEAT ? "a usable beat" : windows + " usable windows") + " in "
                + usable.size() + " of " + items.size() + " recordings."
                + (rejected.isEmpty() ? "" : " Left out: " + Flaw.counted(rejected) + "."));
        return usable;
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

package io.dicrotic.worker;

import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.methods.Declaration;
import io.dicrotic.methods.Example;
import io.dicrotic.methods.Method;
import io.dicrotic.methods.Methods;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Progress;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.TrainingData;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.methods.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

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
        Task task = Task.parse(provenance.input(), provenance.target());
        TrainingData data = new TrainingData(
                task,
                fetch("Training", assignment.training(), task),
                fetch("Validation", assignment.validation(), task));
        Method method = Methods.named(provenance.method());
        Map<String, String> baselines = new TreeMap<>();
        for (String name : method.declaration().baselines()) {
            Method baseline = Methods.named(name);
            baselines.put(
                    name,
                    train(
                            baseline,
                            baseline.declaration().resolve(Declaration.DEFAULT_PRESET, Map.of()),
                            data,
                            provenance));
        }
        return new Bundles(train(method, new Settings(provenance.settings()), data, provenance), baselines);
    }

    private String train(Method method, Settings settings, TrainingData data, Provenance provenance) {
        try (Model model = method.train(data, settings, provenance.seed(), progress)) {
            Bundle bundle = Bundle.of(method, model, provenance);
            // Loading checks the serving engine against the trainer, so that a version that cannot serve never exists.
            bundle.load().close();
            return service.upload(bundle.toBytes());
        }
    }

    private List<Example> fetch(String role, List<Assignment.Item> items, Task task) {
        List<Example> usable = new ArrayList<>();
        Map<String, Integer> rejected = new TreeMap<>();
        for (Assignment.Item item : items) {
            Example example = Example.of(service.recording(item), task);
            example.screening().rejected().forEach((reason, count) -> rejected.merge(reason, count, Integer::sum));
            if (!example.screening().usable().isEmpty()) {
                usable.add(example);
            }
        }
        progress.log(role + ": "
                + usable.stream()
                        .mapToInt(example -> example.screening().usable().size())
                        .sum() + " usable windows in " + usable.size() + " of " + items.size() + " recordings."
                + (rejected.isEmpty()
                        ? ""
                        : " Left out: "
                                + rejected.entrySet().stream()
                                        .map(reason -> reason.getValue() + " " + reason.getKey())
                                        .collect(Collectors.joining(", "))
                                + "."));
        return usable;
    }
}

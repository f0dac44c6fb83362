package io.dicrotic.worker;

import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.workers.Assignment;
import io.dicrotic.formats.stored.StoredBatch;
import io.dicrotic.methods.Example;
import io.dicrotic.methods.Progress;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.TrainingData;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.quality.Flaw;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Fetches and screens a run's recordings. */
record Examples(ServiceClient service, Assignment assignment, Progress progress) {
    TrainingData fetch() {
        Provenance provenance = assignment.provenance();
        Task task = Task.parse(provenance.input(), provenance.target());
        List<Example> training = fetch("Training", assignment.training(), task);
        List<Example> unpaired = new ArrayList<>();
        if (!assignment.inputsAlone().isEmpty()) {
            unpaired.addAll(
                    fetch("Training, inputs alone", assignment.inputsAlone(), new Task(task.inputs(), List.of())));
        }
        if (!assignment.targetsAlone().isEmpty()) {
            unpaired.addAll(
                    fetch("Training, targets alone", assignment.targetsAlone(), new Task(task.targets(), List.of())));
        }
        return new TrainingData(task, training, unpaired, fetch("Validation", assignment.validation(), task));
    }

    private List<Example> fetch(String role, List<Assignment.Item> items, Task task) {
        Kind kind = Kind.parse(assignment.provenance().kind());
        List<Example> usable = new ArrayList<>();
        Map<String, Integer> rejected = new TreeMap<>();
        for (List<Assignment.Item> batch : StoredBatch.divide(items, Kind.parse(assignment.datasetKind()))) {
            for (Recording recording : recordings(batch, task)) {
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
        progress.log(role + ": "
                + (kind == Kind.CONTINUOUS
                        ? windows + " usable windows"
                        : task.inputs().isEmpty() ? "usable values" : "a usable beat")
                + " in "
                + usable.size() + " of " + items.size() + (task.inputs().isEmpty() ? " rows." : " recordings.")
                + (rejected.isEmpty() ? "" : " Left out: " + Flaw.counted(rejected) + "."));
        return usable;
    }

    private List<Recording> recordings(List<Assignment.Item> items, Task task) {
        return task.channels().isEmpty()
                ? items.stream()
                        .map(item -> Recording.row(item.subject(), item.attributes()))
                        .toList()
                : service.recordings(items, task.channels());
    }
}

package io.dicrotic.methods;

import io.dicrotic.signal.InputException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What a method may learn from. Test subjects have no place here. Each example has a usable window or beat. */
public record TrainingData(Task task, List<Example> training, List<Example> validation) {
    public TrainingData {
        training = usable(training);
        validation = usable(validation);
        if (training.isEmpty()) {
            throw new InputException("No training subject has a usable 10 s window, or beat, of "
                    + String.join(", ", task.inputNames()) + " with " + String.join(", ", task.targetNames())
                    + ". 'dicrotic dataset show' counts the reasons.");
        }
    }

    /** Examples grouped by subject, in the order of the subjects' names. */
    public static List<List<Example>> bySubject(List<Example> examples) {
        return List.copyOf(examples.stream()
                .collect(Collectors.groupingBy(
                        example -> example.recording().subject(), TreeMap::new, Collectors.toList()))
                .values());
    }

    private static List<Example> usable(List<Example> examples) {
        return examples.stream()
                .filter(example -> !example.screening().usable().isEmpty())
                .toList();
    }
}

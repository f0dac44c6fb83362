package io.dicrotic.methods;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a method may learn from. Test subjects have no place here. Each example has a usable window or beat.
 *
 * @param unpaired training examples with the inputs alone or the targets alone, for a method that asks for them
 */
public record TrainingData(Task task, List<Example> training, List<Example> unpaired, List<Example> validation) {
    public TrainingData {
        training = usable(training);
        unpaired = usable(unpaired);
        validation = usable(validation);
        if (training.isEmpty() && !(anyHas(unpaired, task.inputs()) && anyHas(unpaired, task.targets()))) {
            throw new InputException("No training subject has a usable 10 s window, or beat, of "
                    + String.join(", ", task.inputNames()) + " with " + String.join(", ", task.targetNames())
                    + ". 'dicrotic dataset show' counts the reasons.");
        }
    }

    public TrainingData(Task task, List<Example> training, List<Example> validation) {
        this(task, training, List.of(), validation);
    }

    /** Examples grouped by subject, in the order of the subjects' names. */
    public static List<List<Example>> bySubject(List<Example> examples) {
        return List.copyOf(examples.stream()
                .collect(Collectors.groupingBy(
                        example -> example.recording().subject(), TreeMap::new, Collectors.toList()))
                .values());
    }

    private static boolean anyHas(List<Example> examples, List<Channel> channels) {
        return examples.stream()
                .anyMatch(example -> example.recording().channels().containsAll(channels));
    }

    private static List<Example> usable(List<Example> examples) {
        return examples.stream()
                .filter(example -> !example.screening().usable().isEmpty())
                .toList();
    }
}

package io.dicrotic.methods;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a model reads and what it estimates.
 *
 * @param attributes the subject's, such as {@code age}, which it reads beside its input channels
 */
public record Task(List<Channel> inputs, List<String> attributes, List<Channel> targets) {
    public static final Task PPG_TO_PRESSURE = new Task(List.of(Channel.FINGER_PPG), List.of(Channel.ARTERIAL_LINE));

    public Task {
        inputs = List.copyOf(inputs);
        attributes = List.copyOf(attributes);
        targets = List.copyOf(targets);
        if (Stream.<List<?>>of(inputs, attributes, targets)
                .anyMatch(names -> Set.copyOf(names).size() < names.size())) {
            throw new InputException(
                    "A channel or an attribute is named twice among the inputs or the targets. Name each once.");
        }
        if (!Collections.disjoint(inputs, targets)) {
            throw new InputException(
                    "A channel cannot be both an input and a target: the model would be shown its answer.");
        }
    }

    public Task(List<Channel> inputs, List<Channel> targets) {
        this(inputs, List.of(), targets);
    }

    /** An input without an {@code @} is an attribute. At least one must be a channel. */
    public static Task parse(List<String> inputs, List<String> targets) {
        List<String> attributes = inputs.stream().anyMatch(Task::isChannel)
                ? inputs.stream().filter(name -> !isChannel(name)).toList()
                : List.of();
        return new Task(
                inputs.stream()
                        .filter(name -> !attributes.contains(name))
                        .map(Channel::parse)
                        .toList(),
                attributes.stream().map(String::strip).toList(),
                targets.stream().map(Channel::parse).toList());
    }

    public List<Channel> channels() {
        return Stream.concat(inputs.stream(), targets.stream()).toList();
    }

    /** The channels, then the attributes. */
    public List<String> inputNames() {
        return Stream.concat(inputs.stream().map(Channel::toString), attributes.stream())
                .toList();
    }

    public List<String> targetNames() {
        return targets.stream().map(Channel::toString).toList();
    }

    public Task withoutAttributes() {
        return new Task(inputs, targets);
    }

    /** For a method that reads channels alone. */
    public void requireNoAttributes(String method) {
        if (!attributes.isEmpty()) {
            throw new InputException(method + " reads no attributes, and '" + attributes.get(0)
                    + "' is not a channel. Write quantity@site, or choose a Fourier learner or cyclegan-gru.");
        }
    }

    /** The values of its attributes; bad input if the recording lacks one. */
    public double[] attributesOf(Recording recording) {
        return attributes.stream()
                .mapToDouble(name -> {
                    double value = recording.attributes().getOrDefault(name, Double.NaN);
                    if (!Double.isFinite(value)) {
                        throw new InputException("The model reads the attribute " + name + ", and has none for "
                                + recording.subject() + ". Give it with --attributes FILE.");
                    }
                    return value;
                })
                .toArray();
    }

    private static boolean isChannel(String name) {
        return name.contains("@");
    }
}

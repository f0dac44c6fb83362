package io.dicrotic.methods;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The channels that a model reads and those that it estimates. */
public record Task(List<Channel> inputs, List<Channel> targets) {
    public static final Task PPG_TO_PRESSURE = new Task(List.of(Channel.FINGER_PPG), List.of(Channel.ARTERIAL_LINE));

    public Task {
        inputs = List.copyOf(inputs);
        targets = List.copyOf(targets);
        if (Set.copyOf(inputs).size() < inputs.size() || Set.copyOf(targets).size() < targets.size()) {
            throw new InputException("A channel is named twice among the inputs or the targets. Name each once.");
        }
        if (!Collections.disjoint(inputs, targets)) {
            throw new InputException(
                    "A channel cannot be both an input and a target: the model would be shown its answer.");
        }
    }

    public static Task parse(List<String> inputs, List<String> targets) {
        return new Task(
                inputs.stream().map(Channel::parse).toList(),
                targets.stream().map(Channel::parse).toList());
    }

    public List<Channel> channels() {
        return Stream.concat(inputs.stream(), targets.stream()).toList();
    }

    public List<String> inputNames() {
        return inputs.stream().map(Channel::toString).toList();
    }

    public List<String> targetNames() {
        return targets.stream().map(Channel::toString).toList();
    }
}

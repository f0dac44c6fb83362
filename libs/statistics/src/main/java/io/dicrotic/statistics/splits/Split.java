package io.dicrotic.statistics.splits;

import java.util.List;
import java.util.stream.Stream;

/** Which subjects a model trains on, is validated on, and is tested on. No subject is in two parts. */
public record Split(List<String> train, List<String> validation, List<String> test) {
    public Split {
        train = train.stream().sorted().toList();
        validation = validation.stream().sorted().toList();
        test = test.stream().sorted().toList();
        if (Stream.of(train, validation, test).flatMap(List::stream).distinct().count()
                != train.size() + validation.size() + test.size()) {
            throw new IllegalArgumentException("A subject is in two parts of a split.");
        }
    }
}

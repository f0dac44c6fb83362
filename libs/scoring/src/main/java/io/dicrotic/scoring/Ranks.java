package io.dicrotic.scoring;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Chooses the cases that a report draws, so that it cannot show only flattering ones. */
final class Ranks {
    private static final List<String> NAMES = List.of("best", "median", "worst");

    private Ranks() {}

    static <T, R> List<R> pick(List<T> cases, ToDoubleFunction<T> error, BiFunction<String, T, R> drawing) {
        List<T> order = cases.stream().sorted(Comparator.comparingDouble(error)).toList();
        return IntStream.range(0, NAMES.size())
                .mapToObj(rank -> drawing.apply(NAMES.get(rank), order.get(rank * (order.size() - 1) / 2)))
                .toList();
    }
}

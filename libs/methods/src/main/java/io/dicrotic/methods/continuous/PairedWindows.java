package io.dicrotic.methods.continuous;

import io.dicrotic.signal.Samples;
import io.dicrotic.signal.filters.Resampler;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts aligned recordings into the windows that a network trains on. */
public final class PairedWindows {
    private static final double GRID_OVERLAP = 0.25;
    private static final double MOST_STRETCH = 1.2;

    private final int length;
    private final List<List<Place>> bySubject;
    private final List<Place> all;

    /** An input window and its target, not yet scaled. */
    public record Pair(float[] input, float[] target) {}

    private record Place(AlignedPair recording, AlignedPair.Stretch stretch, int start) {}

    public PairedWindows(List<List<AlignedPair>> subjects, int length) {
        this.length = length;
        this.bySubject = subjects.stream()
                .map(recordings -> recordings.stream()
                        .flatMap(recording -> grid(recording, length))
                        .toList())
                .filter(places -> !places.isEmpty())
                .toList();
        this.all = bySubject.stream().flatMap(List::stream).toList();
    }

    /** The number of windows on the fixed grid, which overlap by a quarter. */
    public int count() {
        return all.size();
    }

    /** A window of the fixed grid, drawn at random. */
    public Pair draw(RandomGenerator random) {
        return cut(any(all, random));
    }

    /** A window from a random subject and place, played up to a fifth faster or slower. */
    public Pair drawAugmented(RandomGenerator random) {
        Place place = any(any(bySubject, random), random);
        AlignedPair.Stretch stretch = place.stretch();
        double step = Math.min(
                Math.pow(MOST_STRETCH, random.nextDouble(-1, 1)), (double) (stretch.to() - stretch.from()) / length);
        double wanted = place.start() + length * random.nextDouble(-0.5, 0.5);
        double first = Math.max(stretch.from(), Math.min(stretch.to() - step * length, wanted));
        return new Pair(
                Resampler.read(place.recording().input(), first, step, length),
                Resampler.read(place.recording().target(), first, step, length));
    }

    /** For each subject, at most {@code most} grid windows, evenly spread. */
    public List<List<Pair>> spread(int most) {
        return bySubject.stream()
                .map(places -> {
                    int count = Math.min(most, places.size());
                    return IntStream.range(0, count)
                            .mapToObj(i -> cut(places.get((int) ((long) i * places.size() / count))))
                            .toList();
                })
                .toList();
    }

    /** The median over the subjects of their recordings' delays. */
    public int usualDelaySamples() {
        return (int) Samples.median(bySubject.stream()
                .mapToDouble(places -> Samples.median(
                        places.stream().mapToDouble(place -> place.recording().delaySamples()))));
    }

    /** The lowest and the highest target value in any window. */
    public DoubleSummaryStatistics targetExtremes() {
        return all.stream()
                .map(place -> cut(place).target())
                .flatMapToDouble(target -> DoubleStream.of(Samples.min(target), Samples.max(target)))
                .summaryStatistics();
    }

    private Pair cut(Place place) {
        int end = place.start() + length;
        return new Pair(
                Arrays.copyOfRange(place.recording().input(), place.start(), end),
                Arrays.copyOfRange(place.recording().target(), place.start(), end));
    }

    private static Stream<Place> grid(AlignedPair recording, int length) {
        int hop = (int) (length * (1 - GRID_OVERLAP));
        return recording.stretches().stream()
                .flatMap(stretch -> IntStream.iterate(
                                stretch.from(), start -> start + length <= stretch.to(), start -> start + hop)
                        .mapToObj(start -> new Place(recording, stretch, start)));
    }

    private static <T> T any(List<T> items, RandomGenerator random) {
        return items.get(random.nextInt(items.size()));
    }
}

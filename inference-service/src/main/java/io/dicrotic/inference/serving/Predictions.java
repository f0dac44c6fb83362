package io.dicrotic.inference.serving;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.datasets.Waves;
import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.formats.Cuffs;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.methods.Estimate;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.errors.ProblemException;
import io.dicrotic.platform.recordings.WaveJson;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.periodic.Calibration;
import io.dicrotic.signal.quality.Flaw;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs registered models on recordings. */
@Singleton
public class Predictions {
    private final ModelCache cache;

    /** The estimates, and why any recording was skipped. */
    public record Answer(List<Estimate> estimates, List<String> skipped) {
        /** How much has no estimate and why, what was averaged or unfamiliar, then each recording that was skipped. */
        public List<String> notices() {
            Map<String, Double> refused = estimates.stream()
                    .flatMap(estimate -> estimate.refused().stream())
                    .collect(Collectors.groupingBy(
                            stretch -> requireNonNull(stretch.flaw()).label(),
                            TreeMap::new,
                            Collectors.summingDouble(stretch -> stretch.span().durationSeconds())));
            List<String> notices = new ArrayList<>();
            if (!refused.isEmpty()) {
                notices.add(String.format(
                        Locale.ROOT,
                        "No estimate for %.1f of %.1f s: %s.",
                        refused.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .sum(),
                        estimates.stream()
                                .mapToDouble(estimate -> estimate.waves().durationSeconds())
                                .sum(),
                        refused.entrySet().stream()
                                .map(reason ->
                                        String.format(Locale.ROOT, "%s %.1f s", reason.getKey(), reason.getValue()))
                                .collect(Collectors.joining(", "))));
            }
            averaging().ifPresent(notices::add);
            unfamiliar().ifPresent(notices::add);
            skipped.forEach(reason -> notices.add("Skipped: " + reason));
            return notices;
        }

        private Optional<String> unfamiliar() {
            List<Estimate> far = estimates.stream()
                    .filter(estimate ->
                            estimate.novelty() != null && estimate.novelty().distance() > Estimate.Novelty.UNFAMILIAR)
                    .toList();
            if (far.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(
                    far.get(0).waves().name() + (far.size() > 1 ? " and " + (far.size() - 1) + " more are" : " is")
                            + " unlike the training beats, so the model's report does not apply."
                            + (requireNonNull(far.get(0).novelty()).fallback() > 0
                                    ? " The transfer function gave part or all of the estimate."
                                    : ""));
        }

        private Optional<String> averaging() {
            int averaged = estimates.stream().mapToInt(Estimate::beatsAveraged).sum();
            Map<String, Integer> rejected = new TreeMap<>();
            estimates.forEach(estimate ->
                    estimate.beatsRejected().forEach((reason, count) -> rejected.merge(reason, count, Integer::sum)));
            return Optional.of("Averaged " + averaged + " beats"
                            + (estimates.size() > 1 ? ", into one a recording" : " into one") + ". Rejected: "
                            + (rejected.isEmpty() ? "none" : Flaw.counted(rejected)) + ".")
                    .filter(notice -> averaged > 0);
        }
    }

    Predictions(
            BlobStore blobs,
            MeterRegistry meters,
            @ConfigProperty(name = "dicrotic.loaded-models", defaultValue = "8") int capacity) {
        cache = new ModelCache(capacity, hash -> load(blobs, hash));
        meters.gauge("dicrotic.models.loaded", cache, ModelCache::size);
    }

    /** The hash of a version's own bundle, or that of one of its folds, baselines or study points. */
    public static String bundleOf(
            ModelVersion version, @Nullable Integer fold, @Nullable String baseline, @Nullable String point) {
        String name = version.name() + ":" + version.version();
        if (point != null) {
            if (fold != null || baseline != null) {
                throw new InputException("A study point has no folds or baselines. Ask for the point alone.");
            }
            return Optional.ofNullable(version.points().get(point))
                    .orElseThrow(() -> ProblemException.notFound(name + " has no study point '" + point + "'. It has "
                            + version.points().keySet() + "."));
        }
        Bundles bundles = fold == null ? version.bundles() : version.folds().get(fold);
        if (bundles == null) {
            throw ProblemException.notFound(name + " has no fold " + fold + ". "
                    + (version.folds().isEmpty()
                            ? "It was not cross-validated."
                            : "Its folds are " + new TreeSet<>(version.folds().keySet()) + "."));
        }
        String hash = baseline == null ? bundles.model() : bundles.baselines().get(baseline);
        if (hash == null) {
            throw ProblemException.notFound(name + " has no baseline '" + baseline + "'. It has "
                    + bundles.baselines().keySet() + ".");
        }
        return hash;
    }

    /** {@code attributes} are by subject. */
    public Answer fromFiles(
            String bundle,
            SourceFiles files,
            ReadOptions options,
            Cuffs cuffs,
            Map<String, Map<String, Double>> attributes) {
        return answer(
                bundle,
                cuffs,
                consumer -> Recordings.read(
                                files,
                                options,
                                read -> consumer.accept(
                                        read.withAttributes(attributes.getOrDefault(read.subject(), Map.of()))))
                        .skipped());
    }

    public Answer fromSamples(String bundle, List<Waves> given, Cuffs cuffs) {
        if (given.isEmpty()) {
            throw new InputException("The request has no recordings.");
        }
        List<Recording> recordings = IntStream.range(0, given.size())
                .mapToObj(
                        i -> WaveJson.toRecording(Require.present("a recording", given.get(i)), "recording-" + (i + 1)))
                .toList();
        return answer(bundle, cuffs, consumer -> Recordings.pass(recordings, consumer));
    }

    /** {@code source} hands each recording to a consumer, and returns why it skipped any. */
    private Answer answer(String bundle, Cuffs cuffs, Function<Consumer<Recording>, List<String>> source) {
        return cache.use(bundle, model -> {
            List<Channel> inputs = model.task().inputs();
            if (cuffs.given()
                    && (model.kind() != Kind.ONE_BEAT
                            || inputs.stream().noneMatch(input -> input.quantity() == Quantity.PRESSURE))) {
                throw new InputException(
                        "A cuff reading calibrates the input of a one-beat model that reads a pressure, and this model is not one. Leave the reading out.");
            }
            List<Estimate> estimates = new ArrayList<>();
            List<String> skipped = source.apply(recording ->
                    estimates.add(model.predict(cuffs.calibrate(forCalibration(recording, model.task())))));
            return new Answer(estimates, skipped);
        });
    }

    /** The inputs, with any other wave of the arm, as a dataset's calibration has it. Never a target. */
    private static Recording forCalibration(Recording recording, Task task) {
        Stream<Channel> ofTheArm = recording.channels().stream()
                .filter(channel ->
                        Calibration.isAtTheArm(channel) && !task.targets().contains(channel));
        return recording.select(
                Stream.concat(task.inputs().stream(), ofTheArm).distinct().toList());
    }

    private static Model load(BlobStore blobs, String hash) {
        try (InputStream in = blobs.open(hash)) {
            return Bundle.read(in).load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

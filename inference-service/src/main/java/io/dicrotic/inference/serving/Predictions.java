package io.dicrotic.inference.serving;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.datasets.Waves;
import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.methods.Estimate;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.errors.ProblemException;
import io.dicrotic.platform.recordings.WaveJson;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs registered models on recordings. */
@Singleton
public class Predictions {
    private final ModelCache cache;

    /** The estimates, and why any recording was skipped. */
    public record Answer(List<Estimate> estimates, List<String> skipped) {
        /** How much has no estimate and why, then each recording that was skipped. */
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
            skipped.forEach(reason -> notices.add("Skipped: " + reason));
            return notices;
        }
    }

    Predictions(
            BlobStore blobs,
            MeterRegistry meters,
            @ConfigProperty(name = "dicrotic.loaded-models", defaultValue = "8") int capacity) {
        cache = new ModelCache(capacity, hash -> load(blobs, hash));
        meters.gauge("dicrotic.models.loaded", cache, ModelCache::size);
    }

    /** The hash of a version's own bundle, or that of one of its folds or baselines. */
    public static String bundleOf(ModelVersion version, @Nullable Integer fold, @Nullable String baseline) {
        String name = version.name() + ":" + version.version();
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

    public Answer fromFiles(String bundle, SourceFiles files, ReadOptions options) {
        return cache.use(bundle, model -> {
            List<Estimate> estimates = new ArrayList<>();
            List<String> skipped =
                    Recordings.read(files, options, recording -> estimates.add(model.predict(recording)));
            return new Answer(estimates, skipped);
        });
    }

    public Answer fromSamples(String bundle, List<Waves> given) {
        if (given.isEmpty()) {
            throw new InputException("The request has no recordings.");
        }
        List<Recording> recordings = IntStream.range(0, given.size())
                .mapToObj(
                        i -> WaveJson.toRecording(Require.present("a recording", given.get(i)), "recording-" + (i + 1)))
                .toList();
        return new Answer(
                cache.use(
                        bundle, model -> recordings.stream().map(model::predict).toList()),
                List.of());
    }

    private static Model load(BlobStore blobs, String hash) {
        try (InputStream in = blobs.open(hash)) {
            return Bundle.read(in).load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.dicrotic.inference.serving;

import io.dicrotic.api.datasets.Waves;
import io.dicrotic.api.models.Bundles;
import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.api.models.PredictionRequest;
import io.dicrotic.formats.Cuffs;
import io.dicrotic.formats.Notices;
import io.dicrotic.formats.Polarity;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.tables.AttributeTable;
import io.dicrotic.methods.Estimate;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.attributes.AttributeModel;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.errors.ProblemException;
import io.dicrotic.platform.recordings.Upload;
import io.dicrotic.platform.recordings.WaveJson;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.calibration.PressureUnits;
import io.dicrotic.signal.periodic.Calibration;
import io.dicrotic.signal.spool.Scratch;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs registered models on recordings. */
@Singleton
public class Predictions {
    private final ModelCache cache;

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

    public Answer fromFiles(String bundle, Upload upload, boolean screened) {
        return cache.use(bundle, model -> {
            if (model instanceof AttributeModel ofAttributes) {
                try {
                    return answer(
                            ofAttributes,
                            new AttributeInputs(ofAttributes, upload.cuffs(), screened).fromFiles(upload));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            AttributeTable table = upload.attributes();
            Map<String, Map<String, Double>> attributes = table == null
                    ? Map.of()
                    : table.select(model.task().attributes()).bySubject();
            return answer(model, upload.cuffs(), consumer -> {
                upload.read(read ->
                        consumer.accept(read.withAttributes(attributes.getOrDefault(read.subject(), Map.of()))));
                return upload.notices();
            });
        });
    }

    public Answer fromSamples(String bundle, PredictionRequest request, Cuffs cuffs, boolean screened) {
        return cache.use(bundle, model -> {
            if (model instanceof AttributeModel ofAttributes) {
                return answer(ofAttributes, new AttributeInputs(ofAttributes, cuffs, screened).fromRequest(request));
            }
            List<Recording> recordings = recordingsOf(Require.present("recordings", request.recordings()));
            return answer(
                    model,
                    cuffs,
                    consumer -> Recordings.pass(recordings, Polarity.parse(request.polarity()), consumer)
                            .messages());
        });
    }

    static List<Recording> recordingsOf(List<Waves> given) {
        if (given.isEmpty()) {
            throw new InputException("The request has no recordings.");
        }
        return IntStream.range(0, given.size())
                .mapToObj(
                        i -> WaveJson.toRecording(Require.present("a recording", given.get(i)), "recording-" + (i + 1)))
                .toList();
    }

    private static Answer answer(AttributeModel model, AttributeInputs.Found found) {
        return new AttributeAnswer(model.task().targetAttributes(), model.estimate(found.inputs()), found.notices());
    }

    /** {@code source} hands each recording to a consumer, and returns what it assumed or skipped. */
    private static Answer answer(Model model, Cuffs cuffs, Function<Consumer<Recording>, List<String>> source) {
        List<Channel> inputs = model.task().inputs();
        if (cuffs.given()
                && (model.kind() != Kind.ONE_BEAT
                        || inputs.stream().noneMatch(input -> input.quantity() == Quantity.PRESSURE))) {
            throw new InputException(
                    "A cuff reading calibrates the input of a one-beat model that reads a pressure, and this model is not one. Leave the reading out.");
        }
        List<Estimate> estimates = new ArrayList<>();
        Notices doubts = new Notices();
        Scratch scratch = new Scratch();
        try {
            List<String> read = source.apply(recording -> {
                Recording input = cuffs.calibrate(forCalibration(recording, model.task()));
                estimates.add(model.predict(input, scratch));
                PressureUnits.doubts(input.select(inputs)).forEach(doubt -> doubts.add(input.name(), doubt));
            });
            return new WaveAnswer(
                    estimates,
                    Stream.concat(doubts.list().stream(), read.stream()).toList(),
                    scratch);
        } catch (RuntimeException e) {
            scratch.close();
            throw e;
        }
    }

    /** The inputs, with any other wave of the arm, as a dataset's calibration has it. Never a target. */
    static Recording forCalibration(Recording recording, Task task) {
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

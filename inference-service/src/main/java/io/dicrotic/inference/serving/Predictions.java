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
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.attributes.AttributeEstimate;
import io.dicrotic.methods.attributes.AttributeModel;
import io.dicrotic.methods.bundle.Bundle;
import io.dicrotic.methods.safeguards.GuardedEstimate;
import io.dicrotic.methods.safeguards.GuardedModel;
import io.dicrotic.methods.safeguards.Intervals;
import io.dicrotic.methods.safeguards.Margins;
import io.dicrotic.platform.blobs.BlobStore;
import io.dicrotic.platform.errors.ProblemException;
import io.dicrotic.platform.recordings.Upload;
import io.dicrotic.platform.recordings.WaveJson;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.Band;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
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

    /** The hash of a version's own bundle, or that of one of its folds, per-subject models, baselines or study points. */
    public static String bundleOf(
            ModelVersion version,
            @Nullable Integer fold,
            @Nullable String subject,
            @Nullable String baseline,
            @Nullable String point) {
        String name = version.name() + ":" + version.version();
        if (point != null) {
            if (fold != null || subject != null || baseline != null) {
                throw new InputException("A study point has no folds or baselines. Ask for the point alone.");
            }
            return Optional.ofNullable(version.points().get(point))
                    .orElseThrow(() -> ProblemException.notFound(name + " has no study point '" + point + "'. It has "
                            + version.points().keySet() + "."));
        }
        Bundles bundles =
                subject == null ? ofFold(version, fold) : version.personal().get(subject);
        if (bundles == null) {
            throw ProblemException.notFound(name + " has no per-subject model of that subject.");
        }
        String hash = baseline == null ? bundles.model() : bundles.baselines().get(baseline);
        if (hash == null) {
            throw ProblemException.notFound(name + " has no baseline '" + baseline + "'. It has "
                    + bundles.baselines().keySet() + ".");
        }
        return hash;
    }

    private static Bundles ofFold(ModelVersion version, @Nullable Integer fold) {
        Bundles bundles = fold == null ? version.bundles() : version.folds().get(fold);
        if (bundles == null) {
            throw ProblemException.notFound(version.name() + ":" + version.version() + " has no fold " + fold + ". "
                    + (version.folds().isEmpty()
                            ? "It was not cross-validated."
                            : "Its folds are " + new TreeSet<>(version.folds().keySet()) + "."));
        }
        return bundles;
    }

    /** Without {@code screened}, a model of attributes answers impossible values too. */
    public record Manner(boolean screened, Intervals intervals) {}

    public Answer fromFiles(String bundle, Upload upload, Manner manner) {
        return cache.use(bundle, guarded -> {
            Model model = guarded.model();
            if (model instanceof AttributeModel ofAttributes) {
                try {
                    return answer(
                            ofAttributes,
                            guarded.margins(manner.intervals()),
                            new AttributeInputs(ofAttributes, upload.cuffs(), manner.screened()).fromFiles(upload));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            AttributeTable table = upload.attributes();
            Map<String, Map<String, Double>> attributes = table == null
                    ? Map.of()
                    : table.select(model.task().attributes()).bySubject();
            return answer(guarded, manner.intervals(), upload.cuffs(), consumer -> {
                upload.read(read ->
                        consumer.accept(read.withAttributes(attributes.getOrDefault(read.subject(), Map.of()))));
                return upload.notices();
            });
        });
    }

    public Answer fromSamples(String bundle, PredictionRequest request, Cuffs cuffs, Manner manner) {
        return cache.use(bundle, guarded -> {
            if (guarded.model() instanceof AttributeModel ofAttributes) {
                return answer(
                        ofAttributes,
                        guarded.margins(manner.intervals()),
                        new AttributeInputs(ofAttributes, cuffs, manner.screened()).fromRequest(request));
            }
            List<Recording> recordings = recordingsOf(Require.present("recordings", request.recordings()));
            return answer(
                    guarded,
                    manner.intervals(),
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

    private static Answer answer(AttributeModel model, Optional<Margins> margins, AttributeInputs.Found found) {
        return new AttributeAnswer(
                model.task().targetAttributes().stream()
                        .flatMap(name -> margins.isEmpty()
                                ? Stream.of(name)
                                : Stream.of(name, name + Band.LOW, name + Band.HIGH))
                        .toList(),
                model.estimate(found.inputs()).stream()
                        .map(row -> margins.map(widths -> new AttributeEstimate(
                                        row.name(),
                                        row.subject(),
                                        widths.around(row.values()),
                                        row.refusal(),
                                        row.flags()))
                                .orElse(row))
                        .toList(),
                found.notices());
    }

    /** {@code source} hands each recording to a consumer, and returns what it assumed or skipped. */
    private static Answer answer(
            GuardedModel guarded,
            Intervals intervals,
            Cuffs cuffs,
            Function<Consumer<Recording>, List<String>> source) {
        Model model = guarded.model();
        List<Channel> inputs = model.task().inputs();
        // Refused now, not once for each recording.
        guarded.margins(intervals);
        if (cuffs.given()
                && !guarded.followsCuff()
                && inputs.stream().noneMatch(input -> input.quantity() == Quantity.PRESSURE)) {
            throw new InputException(
                    "A cuff reading calibrates a continuous estimate of a peripheral pressure, or a pressure that the model reads. This model has neither. Leave the reading out.");
        }
        List<GuardedEstimate> estimates = new ArrayList<>();
        Notices doubts = new Notices();
        Scratch scratch = new Scratch();
        try {
            List<String> read = source.apply(recording -> {
                Recording given = forCalibration(recording, model.task());
                boolean inputAsItIs = guarded.followsCuff()
                        && PressureUnits.doubts(given.select(inputs)).isEmpty();
                Recording input = inputAsItIs ? given : cuffs.calibrate(given);
                GuardedEstimate estimate = guarded.predict(
                        input, guarded.followsCuff() ? cuffs.readingsFor(input) : List.of(), intervals, scratch);
                estimates.add(estimate);
                estimate.notices().forEach(notice -> doubts.add(input.name(), notice));
                PressureUnits.doubts(input.select(inputs)).forEach(doubt -> doubts.add(input.name(), doubt));
            });
            Stream<String> shared = Stream.of(
                            "Every recording was given the same cuff readings. Give each its own with --cuff-file.")
                    .filter(notice -> guarded.followsCuff() && !cuffs.forAll().isEmpty() && estimates.size() > 1);
            return new WaveAnswer(
                    estimates,
                    Stream.of(shared, doubts.list().stream(), read.stream())
                            .flatMap(notices -> notices)
                            .toList(),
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

    private static GuardedModel load(BlobStore blobs, String hash) {
        try (InputStream in = blobs.open(hash)) {
            Bundle bundle = Bundle.read(in);
            return new GuardedModel(bundle.load(), bundle.safeguards());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

package io.dicrotic.serving;

import io.dicrotic.api.datasets.Waves;
import io.dicrotic.api.models.PredictionRequest;
import io.dicrotic.formats.Cuffs;
import io.dicrotic.formats.Notices;
import io.dicrotic.formats.Polarity;
import io.dicrotic.formats.Recordings;
import io.dicrotic.formats.requests.Require;
import io.dicrotic.formats.requests.Upload;
import io.dicrotic.formats.requests.WaveJson;
import io.dicrotic.formats.tables.AttributeTable;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.Task;
import io.dicrotic.methods.attributes.AttributeEstimate;
import io.dicrotic.methods.attributes.AttributeModel;
import io.dicrotic.methods.safeguards.GuardedEstimate;
import io.dicrotic.methods.safeguards.GuardedModel;
import io.dicrotic.methods.safeguards.Intervals;
import io.dicrotic.methods.safeguards.Margins;
import io.dicrotic.signal.Band;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.calibration.Cuff;
import io.dicrotic.signal.calibration.PressureUnits;
import io.dicrotic.signal.periodic.Calibration;
import io.dicrotic.signal.spool.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs a loaded model on recordings or rows. */
public final class Estimation {
    private Estimation() {}

    /** Without {@code screened}, a model of attributes answers impossible values too. */
    public record Manner(boolean screened, Intervals intervals) {}

    public static Answer fromFiles(GuardedModel guarded, Upload upload, Manner manner) {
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
            upload.read(
                    read -> consumer.accept(read.withAttributes(attributes.getOrDefault(read.subject(), Map.of()))));
            return upload.notices();
        });
    }

    public static Answer fromSamples(GuardedModel guarded, PredictionRequest request, Manner manner) {
        Cuffs cuffs = new Cuffs(Objects.requireNonNullElse(request.cuff(), List.<String>of()).stream()
                .map(reading -> Cuff.parse(Require.present("a cuff reading", reading)))
                .toList());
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
}

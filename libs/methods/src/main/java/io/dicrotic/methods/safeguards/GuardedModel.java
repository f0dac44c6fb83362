package io.dicrotic.methods.safeguards;

import io.dicrotic.methods.Estimate;
import io.dicrotic.methods.Model;
import io.dicrotic.methods.continuous.AnsweredWindow;
import io.dicrotic.methods.continuous.ContinuousModel;
import io.dicrotic.methods.continuous.CuffCalibration;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Samples;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.calibration.Cuff;
import io.dicrotic.signal.periodic.Calibration;
import io.dicrotic.signal.quality.Flaw;
import io.dicrotic.signal.quality.Screening;
import io.dicrotic.signal.quality.Verdict;
import io.dicrotic.signal.spool.Scratch;
import io.dicrotic.statistics.intervals.Conformal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A model as it is served: its answers are set to cuff readings, given intervals, and flagged where the input is unfamiliar. */
public record GuardedModel(Model model, Safeguards safeguards) {
    /** Nothing if none are wanted. */
    public Optional<Margins> margins(Intervals intervals) {
        return intervals.choose(
                safeguards.margins(),
                "This model has no intervals: they need " + Conformal.LEAST_SUBJECTS
                        + " training and validation subjects with usable data.");
    }

    /** Whether cuff readings calibrate its estimate, rather than its input. */
    public boolean followsCuff() {
        return model instanceof ContinuousModel
                && Calibration.isLikeACuff(model.task().targets().get(0));
    }

    /** For a model of waves. There are no readings unless it {@link #followsCuff}. */
    public GuardedEstimate predict(Recording recording, List<Cuff> readings, Intervals intervals, Scratch scratch) {
        Optional<Margins> margins = margins(intervals);
        Estimate estimate = model.predict(recording, scratch);
        if (model instanceof ContinuousModel continuous) {
            return qualify(
                    continuous,
                    recording.select(model.task().inputs()),
                    estimate,
                    readings,
                    intervals,
                    UnaryOperator.identity());
        }
        Estimate.Novelty novelty = estimate.novelty();
        return new GuardedEstimate(
                estimate,
                margins.stream()
                        .flatMap(found -> estimate.waves().waveforms().stream().map(found::aroundBeat))
                        .toList(),
                novelty != null && novelty.distance() > Estimate.Novelty.UNFAMILIAR
                        ? List.of(new Verdict(new Span(0, estimate.waves().durationSeconds()), 0, Flaw.UNFAMILIAR))
                        : List.of(),
                List.of());
    }

    /** For a continuous model's own estimate. {@code forCuff} gives the windows to calibrate by, from those that were answered. */
    public GuardedEstimate qualify(
            ContinuousModel continuous,
            Recording inputs,
            Estimate free,
            List<Cuff> readings,
            Intervals intervals,
            UnaryOperator<List<AnsweredWindow>> forCuff) {
        List<Waveform> waves = new ArrayList<>(free.waves().waveforms());
        List<AnsweredWindow> windows = AnsweredWindow.allOf(inputs, waves.get(0));
        List<String> notices = new ArrayList<>();
        List<double[]> widths = new ArrayList<>();
        Optional<Margins> margins = margins(intervals);
        margins.ifPresent(found ->
                waves.forEach(wave -> widths.add(found.of(wave.channel().toString()))));
        if (!readings.isEmpty() && !windows.isEmpty()) {
            CuffCalibration calibration = new CuffCalibration(continuous, inputs, forCuff.apply(windows), readings);
            waves.set(0, calibration.apply(waves.get(0)));
            if (waves.stream().skip(1).anyMatch(wave -> wave.channel().quantity() == Quantity.PRESSURE)) {
                notices.add("The cuff readings calibrate " + waves.get(0).channel() + " alone.");
            }
            margins.ifPresent(found -> intervals
                    .choose(
                            found.afterCuff(),
                            "This model has no intervals after a cuff reading: they need " + Conformal.LEAST_SUBJECTS
                                    + " subjects with a recording of 80 s or more.")
                    .ifPresentOrElse(own -> widths.set(0, own), widths::clear));
            margins.filter(found -> !widths.isEmpty()
                            && calibration.longestSeconds() > found.afterCuffSeconds() + Screening.WINDOW_SECONDS)
                    .ifPresent(found -> notices.add(String.format(
                            Locale.ROOT,
                            "The intervals were calibrated for %.0f s after a cuff reading, and this estimate goes on for %.0f s. Beyond that they are likely too narrow.",
                            found.afterCuffSeconds(),
                            calibration.longestSeconds())));
        }
        KnownPulses known = safeguards.knownPulses();
        double[] distances = windows.stream()
                .mapToDouble(window -> known == null ? 0 : known.novelty(window.pulse()))
                .toArray();
        return new GuardedEstimate(
                new Estimate(
                        free.waves().with(waves),
                        free.refused(),
                        0,
                        Map.of(),
                        known == null || windows.isEmpty()
                                ? null
                                : new Estimate.Novelty(Samples.median(Arrays.stream(distances)), 0)),
                IntStream.range(0, widths.size())
                        .mapToObj(i -> Margins.aroundWave(waves.get(i), widths.get(i)))
                        .toList(),
                outside(
                        IntStream.range(0, distances.length)
                                .filter(i -> distances[i] > Estimate.Novelty.UNFAMILIAR)
                                .mapToObj(i -> windows.get(i).span())
                                .toList(),
                        free.refused()),
                notices);
    }

    /** Some windows without the refused stretches that lie in them, which keep their own reasons. */
    private static List<Verdict> outside(List<Span> windows, List<Verdict> refused) {
        List<Span> parts = new ArrayList<>();
        for (Span run : Span.merged(windows)) {
            double from = run.startSeconds();
            for (Verdict refusal : refused) {
                if (refusal.span().endSeconds() > from && refusal.span().startSeconds() < run.endSeconds()) {
                    parts.add(new Span(from, refusal.span().startSeconds()));
                    from = refusal.span().endSeconds();
                }
            }
            parts.add(new Span(from, run.endSeconds()));
        }
        return parts.stream()
                .filter(part -> part.durationSeconds() > 0)
                .map(part -> new Verdict(part, 0, Flaw.UNFAMILIAR))
                .toList();
    }
}

package io.dicrotic.scoring;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.reports.Results;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Span;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.beats.Delay;
import io.dicrotic.signal.beats.LevelCurve;
import io.dicrotic.signal.beats.Levels;
import io.dicrotic.signal.filters.FftFilter;
import io.dicrotic.signal.filters.Gaps;
import io.dicrotic.signal.filters.Resampler;
import io.dicrotic.signal.quality.Screening;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores continuous pressure estimates, a recording at a time, under the calibration-free protocol. */
public final class PressureScorer {
    /** Why a window that passed screening was not scored. */
    static final String UNANSWERED = "unanswered";

    private static final double CUFF_LEAD_SECONDS = 60;
    private static final double EXCERPT_SECONDS = 6;
    private static final double EXCERPT_RATE_HZ = 125;
    private static final FftFilter PAPER_LOW_PASS = new FftFilter(0, 5);

    private final Scoreboard all =
            new Scoreboard("all", "All scored windows", "No estimator here has seen a pressure of these subjects.");
    private final Scoreboard afterCuff = new Scoreboard(
            "after-cuff",
            "Against holding one cuff reading",
            "The reading is the reference's SBP and DBP in each recording's first scored window. Only windows at least a minute later are scored. The model does not get the reading.");
    private final Scoreboard filtered = new Scoreboard(
            "filtered-reference",
            "Against the reference low-passed at 5 Hz",
            "Mehrabadi et al. (2022) filter the reference so. It smooths the peak and the notch away.");
    private final List<Results.ScoredRecording> recordings = new ArrayList<>();
    private final List<Results.Excerpt> excerpts = new ArrayList<>();
    private final Map<String, Integer> leftOut = new TreeMap<>();
    private final UnaryOperator<Levels> modelReading;
    private int windowCount;

    /** {@code method} is the model's. */
    public PressureScorer(String method) {
        modelReading = readingOf(method);
    }

    public void add(Trial trial) {
        Screening screening = Screening.of(List.of(trial.input(), trial.reference()));
        windowCount += screening.windows().size();
        screening.rejected().forEach((reason, count) -> leftOut.merge(reason, count, Integer::sum));
        List<Span> windows = screening.usable().stream()
                .filter(window -> isAnswered(trial, window))
                .toList();
        if (windows.size() < screening.usable().size()) {
            leftOut.merge(UNANSWERED, screening.usable().size() - windows.size(), Integer::sum);
        }
        if (!windows.isEmpty()) {
            score(onReferenceClock(trial), windows);
        }
    }

    /** The figures so far. Bad input if no window could be scored. */
    public Results results(Setup setup) {
        if (recordings.isEmpty()) {
            throw setup.nothingToReport("window", leftOut);
        }
        Results.Coverage coverage = new Results.Coverage(
                setup.testSubjects(),
                all.model().subjects(),
                windowCount,
                all.model().windows(),
                leftOut,
                setup.recordingsLackingChannels());
        return new Results(
                Kind.CONTINUOUS.label(),
                setup.target(),
                setup.simulated(),
                setup.folds(),
                setup.testWhere(),
                coverage,
                Notes.ofWindows(setup, coverage, recordings),
                Stream.of(all, afterCuff, filtered)
                        .map(Scoreboard::result)
                        .flatMap(Optional::stream)
                        .toList(),
                recordings,
                rankedExcerpts(),
                List.of(),
                List.of(),
                List.of());
    }

    /** The model's, in mmHg; nothing if no window could be scored. */
    public OptionalDouble waveRmse() {
        return all.result().stream()
                .mapToDouble(comparison -> requireNonNull(
                                comparison.estimators().get(0).measures().get("wave"))
                        .rmse())
                .findFirst();
    }

    private void score(Trial trial, List<Span> windows) {
        String subject = trial.subject();
        Waveform reference = trial.reference();
        Delay delay = addEstimates(all, trial, reference, windows);
        if (trial.input().channel().quantity() == Quantity.PRESSURE) {
            all.tally("input", "Unchanged input").add(subject, reference, trial.input(), windows);
        } else {
            all.tally("input", "Unchanged input").addShape(subject, reference, trial.input(), windows);
        }
        addEstimates(filtered, trial, PAPER_LOW_PASS.apply(reference), windows);
        scoreAfterCuff(trial, windows);

        recordings.add(new Results.ScoredRecording(
                trial.recording(),
                subject,
                delay.samples() / reference.rateHz(),
                delay.correlation(),
                windows.stream()
                        .map(window -> new Results.WindowPair(
                                window.startSeconds(), pressures(reference, window), pressures(trial.model(), window)))
                        .toList()));
        double start = Delay.compared(windows.get(windows.size() / 2)).startSeconds();
        Span shown = new Span(start, start + EXCERPT_SECONDS);
        excerpts.add(new Results.Excerpt(
                "",
                trial.recording(),
                start,
                EXCERPT_RATE_HZ,
                excerpt(reference, shown),
                excerpt(trial.model(), shown.shifted(delay.samples() / reference.rateHz()))));
    }

    private Delay addEstimates(Scoreboard table, Trial trial, Waveform reference, List<Span> windows) {
        Delay delay = table.model().add(trial.subject(), reference, trial.model(), windows, modelReading);
        trial.baselines()
                .forEach((method, estimate) ->
                        table.baseline(method).add(trial.subject(), reference, estimate, windows, readingOf(method)));
        return delay;
    }

    private static UnaryOperator<Levels> readingOf(String method) {
        return method.equals(Scoreboard.MEAN) ? PressureScorer::asCuffReading : UnaryOperator.identity();
    }

    /** An estimator that has only SBP and DBP would be wronged by the mean of its PPG-shaped wave, which is too high. */
    private static Levels asCuffReading(Levels levels) {
        return Levels.byRuleOfThirds(levels.systolic(), levels.diastolic());
    }

    private void scoreAfterCuff(Trial trial, List<Span> windows) {
        Span reading = windows.get(0);
        List<Span> later = windows.stream()
                .filter(window -> window.startSeconds() >= reading.endSeconds() + CUFF_LEAD_SECONDS)
                .toList();
        if (later.isEmpty()) {
            return;
        }
        addEstimates(afterCuff, trial, trial.reference(), later);
        Levels cuff = asCuffReading(Levels.of(trial.reference().slice(reading)));
        Waveform held = trial.reference().with(LevelCurve.stretch(trial.input(), later, window -> cuff));
        Tally tally = afterCuff.tally("hold-cuff", "Hold the cuff reading");
        tally.addPressures(
                trial.subject(),
                trial.reference(),
                held,
                later,
                tally.addShape(trial.subject(), trial.reference(), held, later),
                window -> cuff);
    }

    private List<Results.Excerpt> rankedExcerpts() {
        return Ranks.pick(
                IntStream.range(0, recordings.size()).boxed().toList(),
                i -> -recordings.get(i).shapeR(),
                (rank, i) -> {
                    Results.Excerpt found = excerpts.get(i);
                    return new Results.Excerpt(
                            rank,
                            found.recording(),
                            found.startSeconds(),
                            found.rateHz(),
                            found.reference(),
                            found.estimate());
                });
    }

    /** An estimate may be missing only where the input is: those short gaps are bridged, as screening does. */
    private static boolean isAnswered(Trial trial, Span window) {
        int allowed = Gaps.count(trial.input().slice(window).samples());
        return Stream.concat(Stream.of(trial.model()), trial.baselines().values().stream())
                .allMatch(estimate -> Gaps.count(estimate.slice(window).samples()) <= allowed);
    }

    private static Trial onReferenceClock(Trial trial) {
        Waveform reference = Gaps.bridged(trial.reference());
        UnaryOperator<Waveform> matched =
                wave -> Resampler.toRate(Gaps.bridged(wave), reference.rateHz(), reference.length());
        Map<String, Waveform> baselines = new TreeMap<>(trial.baselines());
        baselines.replaceAll((method, estimate) -> matched.apply(estimate));
        return new Trial(
                trial.recording(),
                trial.subject(),
                matched.apply(trial.input()),
                reference,
                matched.apply(trial.model()),
                baselines);
    }

    private static Results.Pressures pressures(Waveform wave, Span window) {
        Levels levels = Levels.of(wave.slice(window));
        return new Results.Pressures((float) levels.systolic(), (float) levels.diastolic(), (float) levels.mean());
    }

    private static float[] excerpt(Waveform wave, Span span) {
        return Resampler.toRate(wave.slice(span), EXCERPT_RATE_HZ, (int) (EXCERPT_SECONDS * EXCERPT_RATE_HZ))
                .samples();
    }
}

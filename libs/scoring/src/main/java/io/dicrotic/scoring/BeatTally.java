package io.dicrotic.scoring;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.reports.BeatScores;
import io.dicrotic.scoring.findings.Cases;
import io.dicrotic.statistics.agreement.Agreement;
import io.dicrotic.statistics.agreement.PairedSums;
import io.dicrotic.statistics.significance.TwoSamples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One estimator's errors in one target's beats, gathered subject by subject. */
final class BeatTally {
    private final Map<String, List<BeatScores.WaveError>> waves = new TreeMap<>();
    private final Map<String, Map<String, PairedSums>> features = new LinkedHashMap<>();

    void addWave(String subject, BeatScores.WaveError error) {
        waves.computeIfAbsent(subject, name -> new ArrayList<>()).add(error);
    }

    void addFeatures(String subject, Map<String, Float> reference, Map<String, Float> estimate) {
        reference.forEach((feature, truth) -> features.computeIfAbsent(feature, name -> new TreeMap<>())
                .computeIfAbsent(subject, name -> new PairedSums())
                .add(truth, requireNonNull(estimate.get(feature))));
    }

    BeatScores.WaveError wave() {
        return new BeatScores.WaveError(
                mean(BeatScores.WaveError::rmse),
                mean(BeatScores.WaveError::mae),
                mean(BeatScores.WaveError::shapeR),
                mean(BeatScores.WaveError::nrmse),
                mean(BeatScores.WaveError::firstDerivativeNrmse),
                mean(BeatScores.WaveError::secondDerivativeNrmse));
    }

    Map<String, BeatScores.Feature> features() {
        Map<String, BeatScores.Feature> agreements = new LinkedHashMap<>();
        features.forEach(
                (name, subjects) -> agreements.put(name, feature(Agreement.of(List.copyOf(subjects.values())))));
        return agreements;
    }

    /** Tests each measure, with one error a subject. */
    List<BeatScores.Difference> against(BeatTally baseline) {
        Map<String, double[]> own = errorsBySubject();
        Map<String, double[]> others = baseline.errorsBySubject();
        List<BeatScores.Difference> differences = new ArrayList<>();
        own.forEach((measure, errors) -> {
            double[] other = requireNonNull(others.get(measure));
            differences.add(new BeatScores.Difference(
                    measure,
                    result(TwoSamples.levene(errors, other), own.size()),
                    result(TwoSamples.kruskalWallis(errors, other), own.size())));
        });
        return differences;
    }

    private Map<String, double[]> errorsBySubject() {
        Map<String, double[]> errors = new LinkedHashMap<>();
        errors.put("nrmse", bySubject(BeatScores.WaveError::nrmse));
        errors.put("firstDerivativeNrmse", bySubject(BeatScores.WaveError::firstDerivativeNrmse));
        errors.put("secondDerivativeNrmse", bySubject(BeatScores.WaveError::secondDerivativeNrmse));
        features.forEach((name, subjects) -> errors.put(
                name,
                subjects.values().stream().mapToDouble(PairedSums::meanError).toArray()));
        return errors;
    }

    private double[] bySubject(ToDoubleFunction<BeatScores.WaveError> figure) {
        return waves.values().stream()
                .mapToDouble(
                        beats -> beats.stream().mapToDouble(figure).average().orElseThrow())
                .toArray();
    }

    private double mean(ToDoubleFunction<BeatScores.WaveError> figure) {
        return Arrays.stream(bySubject(figure)).average().orElseThrow();
    }

    private static BeatScores.@Nullable TestResult result(Optional<TwoSamples.Significance> test, int tests) {
        return test.map(found -> new BeatScores.TestResult(found.statistic(), found.p(), found.adjustedP(tests)))
                .orElse(null);
    }

    private static BeatScores.Feature feature(Agreement agreement) {
        return new BeatScores.Feature(
                agreement.meanReference(),
                agreement.meanAbsoluteError(),
                agreement.rootMeanSquareError(),
                agreement.meanError(),
                Cases.known(agreement.errorDeviation()),
                Cases.known(agreement.lowerLimit()),
                Cases.known(agreement.upperLimit()),
                Cases.known(agreement.r()),
                Cases.known(agreement.p()),
                Cases.known(agreement.determination()));
    }
}

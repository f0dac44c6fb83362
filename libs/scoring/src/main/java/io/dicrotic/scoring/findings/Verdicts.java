package io.dicrotic.scoring.findings;

import io.dicrotic.api.reports.Contrast;
import io.dicrotic.api.reports.Finding;
import io.dicrotic.api.reports.Protocol;
import io.dicrotic.api.reports.VersionComparison;
import io.dicrotic.statistics.significance.Bootstrap;
import io.dicrotic.statistics.standards.Iso81060;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a report's findings come to, in plain words. Each word follows from a figure. */
public final class Verdicts {
    /** The baselines that a verdict names, in its order. */
    private static final List<Map.Entry<String, String>> BASELINES = List.of(
            Map.entry("hold-cuff", "holding the cuff reading"),
            Map.entry("mean", "the training mean"),
            Map.entry("mean-beat", "the training mean"),
            Map.entry("mean-attributes", "the training mean"),
            Map.entry("input", "the unchanged input"),
            Map.entry("transfer-function", "the transfer function"),
            Map.entry("pwv-alone", "cfPWV alone"));

    private static final List<String> OUTCOMES = List.of(Contrast.BETTER, Contrast.NO_BETTER, Contrast.WORSE);
    private static final double WANTED_COVERAGE = 0.9;

    private Verdicts() {}

    public static String of(List<Finding> findings, Protocol protocol, boolean simulated) {
        List<Finding> primary = findings.stream().filter(Finding::primary).toList();
        int subjects = primary.get(0).estimators().get(0).subjects();
        Map<String, List<String>> byJudgement = new LinkedHashMap<>();
        primary.forEach(finding -> byJudgement
                .computeIfAbsent(judgement(finding, protocol), text -> new ArrayList<>())
                .add(inSentence(finding.title()) + " ("
                        + amount(finding.estimators().get(0).mae().value(), finding.unit()) + ")"));
        List<String> sentences = new ArrayList<>();
        if (protocol == Protocol.REFERENCE_SCALED) {
            sentences.add("This is a leak, not an accuracy: each window was rescaled with its own true extremes.");
        }
        byJudgement.forEach((judgement, measures) -> sentences.add(
                judgement.isEmpty()
                        ? "The mean absolute error: " + listed(measures) + "."
                        : "By mean absolute error in " + listed(measures) + ", the model is " + judgement + "."));
        if (subjects < Bootstrap.LEAST_SUBJECTS) {
            sentences.add(
                    subjects + (subjects == 1 ? " test subject is" : " test subjects are") + " too few to say more.");
        } else if (protocol != Protocol.REFERENCE_SCALED) {
            standards(findings).ifPresent(sentences::add);
            tooNarrow(primary).ifPresent(sentences::add);
        }
        if (protocol == Protocol.PER_SUBJECT) {
            sentences.add("Each subject had a model of their own, so this says nothing of new people.");
        }
        if (simulated) {
            sentences.add("The data are simulated.");
        }
        return String.join(" ", sentences);
    }

    /** For two versions, named as their users know them. */
    static String ofVersions(String first, String second, List<VersionComparison.Paired> measures) {
        Map<String, List<String>> byOutcome = new LinkedHashMap<>();
        measures.forEach(paired -> byOutcome
                .computeIfAbsent(paired.contrast().outcome(), outcome -> new ArrayList<>())
                .add(inSentence(paired.title())));
        return byOutcome.entrySet().stream()
                .map(alike -> "In " + listed(alike.getValue()) + ", "
                        + switch (alike.getKey()) {
                            case Contrast.UNKNOWN -> "they share too few test subjects to be told apart.";
                            case Contrast.NO_BETTER -> "neither is shown to be better.";
                            default -> first + " is " + alike.getKey() + " than " + second + ".";
                        })
                .collect(Collectors.joining(" "));
    }

    /** Empty if no baseline could be compared. */
    private static String judgement(Finding finding, Protocol protocol) {
        return OUTCOMES.stream()
                .flatMap(outcome -> Stream.of(BASELINES.stream()
                                .filter(baseline -> finding.estimators().stream()
                                        .anyMatch(estimator -> estimator.id().equals(baseline.getKey())
                                                && hasOutcome(estimator, outcome)))
                                .map(baseline -> nameOf(baseline, protocol))
                                .toList())
                        .filter(names -> !names.isEmpty())
                        .map(names -> outcome.replace('-', ' ') + " than " + listed(names)))
                .collect(Collectors.joining(", and "));
    }

    private static boolean hasOutcome(Finding.Accuracy estimator, String outcome) {
        Contrast contrast = estimator.modelAgainstIt();
        return contrast != null && contrast.outcome().equals(outcome);
    }

    private static String nameOf(Map.Entry<String, String> baseline, Protocol protocol) {
        return !baseline.getKey().equals("mean")
                ? baseline.getValue()
                : switch (protocol) {
                    case PER_SUBJECT -> "each subject's own mean";
                    case REFERENCE_SCALED -> "the input rescaled alike";
                    case CALIBRATION_FREE, CALIBRATED -> baseline.getValue();
                };
    }

    /** A standard is met only if every SBP and DBP meets it. The grade is the worst of theirs. */
    private static Optional<String> standards(List<Finding> findings) {
        List<Finding.Standards> all = findings.stream()
                .flatMap(finding -> Stream.ofNullable(finding.standards()))
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        String bhs =
                Collections.max(all.stream().map(Finding.Standards::bhsGrade).toList());
        String ieee = Collections.max(
                all.stream().map(Finding.Standards::ieee1708Grade).toList());
        List<String> met = new ArrayList<>();
        if (!bhs.equals("D")) {
            met.add("BHS grade " + bhs);
        }
        if (all.stream().allMatch(standards -> standards.isoCriterion1() && standards.isoCriterion2())) {
            met.add("ISO 81060-2");
        }
        if (!ieee.equals("D")) {
            met.add("IEEE 1708 grade " + ieee);
        }
        List<String> graded = findings.stream()
                .filter(finding -> finding.standards() != null)
                .map(Finding::title)
                .toList();
        int subjects = findings.get(0).estimators().get(0).subjects();
        return Optional.of(
                listed(graded) + (graded.size() == 1 ? " meets" : " together meet") + " the numerical limits of "
                        + (met.isEmpty()
                                ? "none of BHS, ISO 81060-2 and IEEE 1708."
                                : listed(met) + ", which is no validation"
                                        + (subjects < Iso81060.LEAST_SUBJECTS
                                                ? ", and the subjects are too few for one."
                                                : ".")));
    }

    private static Optional<String> tooNarrow(List<Finding> primary) {
        List<String> narrow = primary.stream()
                .filter(finding -> Optional.ofNullable(
                                finding.estimators().get(0).intervals())
                        .map(intervals -> intervals.coverage().high())
                        .filter(high -> high < WANTED_COVERAGE)
                        .isPresent())
                .map(finding -> inSentence(finding.title()))
                .toList();
        return narrow.isEmpty()
                ? Optional.empty()
                : Optional.of("Its 90 % intervals are too narrow here in " + listed(narrow) + ".");
    }

    private static String inSentence(String title) {
        return title.replaceFirst("^Wave(?= of |$)", "the wave");
    }

    private static String amount(double value, String unit) {
        return (BigDecimal.valueOf(value)
                                .round(new MathContext(value < 10 ? 2 : 3))
                                .toPlainString() + " " + unit)
                .strip();
    }

    private static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}

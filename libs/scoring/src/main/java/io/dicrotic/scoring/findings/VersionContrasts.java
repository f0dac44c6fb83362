package io.dicrotic.scoring.findings;

import io.dicrotic.api.reports.Finding;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.Results;
import io.dicrotic.api.reports.VersionComparison;
import io.dicrotic.signal.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Compares two versions on the cases that both their reports have. */
public final class VersionContrasts {
    private VersionContrasts() {}

    /** Bad input unless both have succeeded, on one dataset and under one protocol, and share a test subject. */
    public static VersionComparison of(Report first, Report second) {
        if (!first.dataset().equals(second.dataset()) || !first.protocol().equals(second.protocol())) {
            throw new InputException(
                    "Reports " + first.id() + " and " + second.id()
                            + " differ in their dataset or their protocol, so they cannot be paired. Name one --dataset for both.");
        }
        List<Finding> others = findingsOf(second);
        List<VersionComparison.Paired> measures = new ArrayList<>();
        List<VersionComparison.Paired> primary = new ArrayList<>();
        for (Finding own : findingsOf(first)) {
            others.stream()
                    .filter(other -> other.target().equals(own.target())
                            && other.measure().equals(own.measure()))
                    .flatMap(other -> Cases.contrast(own.pairs(), other.pairs()).stream())
                    .map(contrast -> new VersionComparison.Paired(
                            own.target(), own.measure(), own.title(), own.unit(), contrast))
                    .forEach(paired -> {
                        measures.add(paired);
                        if (own.primary()) {
                            primary.add(paired);
                        }
                    });
        }
        if (primary.isEmpty()) {
            throw new InputException(
                    first.label() + " and " + second.label()
                            + " were not tested on any of the same cases and targets. Train both with one split, or compare them on another dataset.");
        }
        return new VersionComparison(
                first.withoutResults(),
                second.withoutResults(),
                Verdicts.ofVersions(first.label(), second.label(), primary),
                measures);
    }

    private static List<Finding> findingsOf(Report report) {
        Results results = report.results();
        if (results == null || results.findings().isEmpty()) {
            throw new InputException("Report " + report.id() + " of " + report.label() + " has no pairs to compare. "
                    + Objects.requireNonNullElse(
                            report.error(), "Its state is " + report.state().label() + "."));
        }
        return results.findings();
    }
}

package io.dicrotic.scoring.findings;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.reports.Finding;
import io.dicrotic.statistics.agreement.Agreement;
import io.dicrotic.statistics.agreement.PairedSums;
import io.dicrotic.statistics.agreement.RepeatedErrors;
import io.dicrotic.statistics.standards.Bhs;
import io.dicrotic.statistics.standards.Ieee1708;
import io.dicrotic.statistics.standards.Iso81060;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Holds an SBP's or a DBP's errors to the standards, and to their changes since a cuff reading. */
final class Grading {
    private static final double LARGE_CHANGE_MMHG = 10;

    private Grading() {}

    static Finding.Standards standards(List<Finding.Case> cases) {
        List<PairedSums> subjects = Cases.sums(cases);
        RepeatedErrors errors = RepeatedErrors.of(subjects);
        double[] shares = Agreement.of(subjects).shares();
        return new Finding.Standards(
                Bhs.grade(shares),
                Arrays.stream(shares).boxed().toList(),
                Iso81060.meetsFirst(errors.meanError(), errors.deviation()),
                Iso81060.meetsSecond(errors.meanError(), errors.deviationOfMeans()),
                Cases.known(errors.deviationOfMeans()),
                Cases.known(Iso81060.largestDeviationOfMeans(errors.meanError())),
                Ieee1708.grade(errors.meanAbsoluteError()),
                Iso81060.LEAST_SUBJECTS);
    }

    /** Nothing if the model was given no reading. */
    static Optional<Finding.Tracking> tracking(List<Finding.Case> cases) {
        if (cases.get(0).cuff() == null) {
            return Optional.empty();
        }
        Agreement changes = Agreement.of(Cases.sums(cases, Grading::trueChange, Grading::estimatedChange));
        List<Finding.Case> large = cases.stream()
                .filter(scored -> Math.abs(trueChange(scored)) > LARGE_CHANGE_MMHG)
                .toList();
        return Optional.of(new Finding.Tracking(
                Cases.known(changes.slope()),
                Cases.known(changes.r()),
                Cases.contrast(large, large.stream().map(Grading::held).toList())
                        .map(contrast -> new Finding.LargeChanges(
                                contrast.subjects(),
                                large.size(),
                                contrast,
                                Cases.subjectMeans(
                                                large,
                                                scored -> trueChange(scored) * estimatedChange(scored) > 0 ? 1 : 0)
                                        .average()
                                        .orElseThrow(),
                                Ieee1708.grade(contrast.firstMae())))
                        .orElse(null)));
    }

    private static Finding.Case held(Finding.Case scored) {
        return new Finding.Case(
                scored.recording(),
                scored.subject(),
                scored.startSeconds(),
                scored.reference(),
                scored.cuff(),
                (float) -trueChange(scored),
                null,
                null,
                scored.cuff());
    }

    private static double trueChange(Finding.Case scored) {
        return requireNonNull(scored.reference()) - requireNonNull(scored.cuff());
    }

    private static double estimatedChange(Finding.Case scored) {
        return trueChange(scored) + scored.error();
    }
}

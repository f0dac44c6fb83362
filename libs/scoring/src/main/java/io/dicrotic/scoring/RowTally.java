package io.dicrotic.scoring;

import io.dicrotic.api.reports.AttributeScores;
import io.dicrotic.scoring.findings.Cases;
import io.dicrotic.statistics.agreement.Agreement;
import io.dicrotic.statistics.agreement.PairedSums;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** One estimator's pairs in one attribute, gathered subject by subject. */
final class RowTally {
    private final String id;
    private final String title;
    private final Side exact = new Side();
    private final Side noisy = new Side();
    private final Side trained = new Side();

    private static final class Side {
        private final Map<String, PairedSums> subjects = new TreeMap<>();
        private final DoubleSummaryStatistics references = new DoubleSummaryStatistics();

        void add(String subject, double reference, double estimate) {
            subjects.computeIfAbsent(subject, name -> new PairedSums()).add(reference, estimate);
            references.accept(reference);
        }

        AttributeScores.Fit fit() {
            Agreement found = Agreement.of(List.copyOf(subjects.values()));
            double range = references.getMax() - references.getMin();
            return new AttributeScores.Fit(
                    Cases.known(found.slope()),
                    Cases.known(found.intercept()),
                    Cases.known(found.r()),
                    Cases.known(found.p()),
                    found.rootMeanSquareError(),
                    range > 0 ? 100 * found.rootMeanSquareError() / range : null,
                    found.meanAbsoluteError(),
                    found.meanError(),
                    Cases.known(found.lowerLimit()),
                    Cases.known(found.upperLimit()));
        }
    }

    RowTally(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** {@code factor} is the measurement error that the reference would carry. */
    void add(String subject, double reference, double factor, double estimate) {
        exact.add(subject, reference, estimate);
        noisy.add(subject, factor * reference, estimate);
    }

    void addTraining(String subject, double reference, double estimate) {
        trained.add(subject, reference, estimate);
    }

    /** Nothing if it answered for no test subject. */
    Optional<AttributeScores.AttributeEstimator> result(boolean underNoise) {
        return exact.subjects.isEmpty()
                ? Optional.empty()
                : Optional.of(new AttributeScores.AttributeEstimator(
                        id,
                        title,
                        exact.subjects.size(),
                        exact.fit(),
                        underNoise ? noisy.fit() : null,
                        trained.subjects.isEmpty() ? null : trained.fit().rmse()));
    }
}

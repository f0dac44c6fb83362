package io.dicrotic.scoring;

import io.dicrotic.api.reports.BeatScores;
import io.dicrotic.api.reports.ElasticityScores;
import io.dicrotic.api.reports.Results;
import io.dicrotic.signal.Samples;
import io.dicrotic.statistics.standards.Bhs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a reader of a report must know to judge its figures. */
final class Notes {
    private static final String NO_DEVICE = "Dicrotic is for research. It is not a medical device.";

    private Notes() {}

    static List<String> ofWindows(Setup setup, Results.Coverage coverage, List<Results.ScoredRecording> recordings) {
        List<String> notes = ofSplit(
                setup,
                recordings.stream().anyMatch(recording -> !recording.subject().equals(recording.recording())));
        notes.add(
                "SBP and DBP are medians over the beats of a 10 s window. Every subject weighs the same. No window was left out for its error.");
        notes.add(String.format(
                Locale.ROOT,
                "Before waves are compared, one constant delay a recording is removed (the model's median is %.0f ms). Monitors delay their signals, so it is no transit time.",
                1000 * Samples.median(recordings.stream().mapToDouble(Results.ScoredRecording::delaySeconds))));
        notes.add("A BHS grade says only which numerical limits are met; it is no validation."
                + (coverage.scoredSubjects() < Bhs.LEAST_SUBJECTS
                        ? " The protocol asks for " + Bhs.LEAST_SUBJECTS + " subjects, and this report has "
                                + coverage.scoredSubjects() + "."
                        : ""));
        notes.add(NO_DEVICE);
        return notes;
    }

    static List<String> ofBeats(
            Setup setup,
            boolean subjectsNamed,
            boolean averaged,
            List<BeatScores> scores,
            List<ElasticityScores> walls) {
        List<String> notes = ofSplit(setup, subjectsNamed || setup.simulated());
        if (setup.simulated() && setup.testWhere() == null) {
            notes.add(
                    "Simulated subjects can be near copies of each other, and then a random split flatters any model. Hold out a whole group with --test-where.");
        }
        if (setup.simulated() && !walls.isEmpty()) {
            notes.add(
                    "Among simulated subjects a pressure wave can give the vessel's size away. In people it will not.");
        }
        if (averaged) {
            notes.add(
                    "Each recording was averaged into one beat: the reference over the stretches where the input's beats were good.");
        }
        if (scores.stream().anyMatch(target -> !target.byConstruction().isEmpty())) {
            notes.add(
                    "The input and the reference are calibrated to the same DBP and mean pressure, so the rows marked * agree by construction.");
        }
        notes.add(
                "Every subject weighs the same. No beat was shifted to fit its reference, or left out for its error.");
        if (scores.stream().anyMatch(target -> !target.studies().isEmpty())) {
            notes.add("The studies are scored on the test subjects. A setting chosen from them has had no fair test.");
        }
        notes.add(NO_DEVICE);
        return notes;
    }

    private static List<String> ofSplit(Setup setup, boolean subjectsKnown) {
        List<String> notes = new ArrayList<>();
        notes.add(
                setup.simulated()
                        ? "These data are simulated. Accuracy on people will be worse."
                        : "These data were registered as measured, not simulated.");
        notes.add(
                setup.folds() > 0
                        ? "The figures pool " + setup.folds()
                                + " test folds, each estimated by a model that never saw it. The registered version was then refitted on all subjects, and has no test of its own."
                        : "The test subjects"
                                + (setup.testWhere() == null ? "" : " are those with " + setup.testWhere() + ". They")
                                + " took no part in training, scaling, tuning or stopping.");
        if (setup.trials() > 1) {
            notes.add("This model did best among " + setup.trials()
                    + " trials on the validation subjects. No other trial was tested.");
        }
        if (!setup.attributes().isEmpty()) {
            notes.add("Beside its waves the model reads the attributes " + String.join(", ", setup.attributes())
                    + ". The baselines do not.");
        }
        if (setup.unlistedSubjects() > 0) {
            notes.add(
                    setup.testWhere() == null
                            ? "The split file leaves out " + setup.unlistedSubjects()
                                    + " of the dataset's subjects, who took no part."
                            : setup.unlistedSubjects()
                                    + " of the dataset's subjects lack an attribute of that condition, and took no part.");
        }
        if (!subjectsKnown) {
            notes.add(
                    "Each recording counts as a subject. If a patient gave several, the split may have separated them.");
        }
        return notes;
    }
}

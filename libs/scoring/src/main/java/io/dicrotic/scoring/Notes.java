package io.dicrotic.scoring;

import io.dicrotic.api.reports.Results;
import io.dicrotic.signal.Samples;
import io.dicrotic.statistics.standards.Bhs;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a reader of a report must know to judge its figures. */
final class Notes {
    private Notes() {}

    static List<String> of(Setup setup, Results.Coverage coverage, List<Results.ScoredRecording> recordings) {
        List<String> notes = new ArrayList<>();
        notes.add(
                setup.simulated()
                        ? "These data are simulated. Accuracy on people will be worse."
                        : "These data were registered as measured, not simulated.");
        notes.add(
                setup.folds() > 0
                        ? "The figures pool " + setup.folds()
                                + " test folds, each estimated by a model that never saw it. The registered version was then refitted on all subjects, and has no test of its own."
                        : "The test subjects took no part in training, scaling or stopping.");
        if (setup.unlistedSubjects() > 0) {
            notes.add("The split file leaves out " + setup.unlistedSubjects()
                    + " of the dataset's subjects, who took no part.");
        }
        if (recordings.stream().allMatch(recording -> recording.subject().equals(recording.recording()))) {
            notes.add(
                    "Each recording counts as a subject. If a patient gave several, the split may have separated them.");
        }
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
        notes.add("Dicrotic is for research. It is not a medical device.");
        return notes;
    }
}

package io.dicrotic.training.runs;

import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.api.training.Provenance;
import io.dicrotic.api.training.StudyPoint;
import io.dicrotic.formats.Names;
import io.dicrotic.methods.settings.Settings;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.statistics.splits.Splitter;
import java.util.ArrayList;
import java.util.List;

/** Works out the child runs of a study. The point that equals the run itself needs none. */
final class Studies {
    private static final List<Integer> MODES = List.of(3, 5, 10, 20);
    private static final List<Double> TRAINING_SHARES = List.of(0.025, 0.05, 0.1, 0.2, 0.4, 0.7);

    private Studies() {}

    static List<RunPlan.Point> plan(Provenance run, Kind kind, SubjectSplit split) {
        if (!run.studies().isEmpty() && kind != Kind.ONE_BEAT) {
            throw new InputException(
                    "Studies are for one-beat methods, and " + run.method() + " is not one. Leave out --study.");
        }
        if (!run.studies().isEmpty() && !split.folds().isEmpty()) {
            throw new InputException("A study needs a single split. Leave out --study, or the folds.");
        }
        List<RunPlan.Point> points = new ArrayList<>();
        for (String study : run.studies()) {
            List<RunPlan.Point> own =
                    study.equals(StudyPoint.MODES) ? fewerModes(run, split) : fewerSubjects(run, study, split);
            if (own.isEmpty()) {
                throw new InputException(
                        "The study " + study + " has nothing smaller than this run to compare it with.");
            }
            points.addAll(own);
        }
        return points;
    }

    /** The point that the run itself stands for. */
    static StudyPoint ownPoint(Provenance run, String study) {
        return switch (study) {
            case StudyPoint.MODES -> new StudyPoint(study, modesOf(run));
            case StudyPoint.TRAINING_SIZE -> new StudyPoint(study, run.split().train());
            default ->
                throw new InputException(
                        "There is no study " + Names.quoted(study) + ". The studies are modes and training-size.");
        };
    }

    private static List<RunPlan.Point> fewerModes(Provenance run, SubjectSplit split) {
        return MODES.stream()
                .filter(modes -> modes < modesOf(run))
                .map(modes -> new RunPlan.Point(
                        new StudyPoint(StudyPoint.MODES, modes),
                        new Settings(run.settings())
                                .with(StudyPoint.MODES, String.valueOf(modes))
                                .values(),
                        split))
                .toList();
    }

    /** Each training set holds the smaller ones, and all have the same test subjects. */
    private static List<RunPlan.Point> fewerSubjects(Provenance run, String study, SubjectSplit split) {
        int all = ownPoint(run, study).value();
        Splitter order = new Splitter(split.train(), run.seed());
        return TRAINING_SHARES.stream()
                .map(share -> (int) Math.round(share * all))
                .filter(size -> size >= RunPlan.FEWEST_SUBJECTS && size < all)
                .distinct()
                .map(size -> new RunPlan.Point(
                        new StudyPoint(study, size),
                        run.settings(),
                        new SubjectSplit(order.first(size), split.validation(), split.test(), split.folds())))
                .toList();
    }

    private static int modesOf(Provenance run) {
        String modes = run.settings().get(StudyPoint.MODES);
        if (modes == null) {
            throw new InputException(run.method() + " has no setting modes to study.");
        }
        return Integer.parseInt(modes);
    }
}

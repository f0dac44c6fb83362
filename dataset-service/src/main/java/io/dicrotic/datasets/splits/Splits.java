package io.dicrotic.datasets.splits;

import io.dicrotic.api.datasets.SplitRequest;
import io.dicrotic.api.datasets.Subject;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.platform.requests.Require;
import io.dicrotic.signal.InputException;
import io.dicrotic.statistics.splits.Condition;
import io.dicrotic.statistics.splits.Shares;
import io.dicrotic.statistics.splits.Split;
import io.dicrotic.statistics.splits.Splitter;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers a request for a split. Nothing is stored: the run that asked keeps its own. */
public final class Splits {
    private static final SortedMap<Integer, SubjectSplit> NO_FOLDS = Collections.emptySortedMap();

    private Splits() {}

    public static SubjectSplit of(List<Subject> subjects, SplitRequest request) {
        if (Stream.of(request.shares(), request.folds(), request.roles(), request.subjectFolds(), request.testWhere())
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new InputException("Give only one of --split, --split-file, --test-where and --folds.");
        }
        Splitter splitter = new Splitter(subjects.stream().map(Subject::id).toList(), request.seed());
        if (request.testWhere() != null) {
            Condition condition = new Condition(request.testWhere());
            return resource(
                    splitter.testing(condition.judge(
                            subjects.stream().collect(Collectors.toMap(Subject::id, Subject::attributes)))),
                    NO_FOLDS);
        }
        Map<String, Integer> foldOf =
                request.folds() != null ? splitter.assignFolds(request.folds()) : request.subjectFolds();
        if (foldOf != null) {
            foldOf.values().forEach(fold -> Require.present("a subject's fold", fold));
            SortedMap<Integer, SubjectSplit> folds = new TreeMap<>();
            splitter.folds(foldOf).forEach((number, fold) -> folds.put(number, resource(fold, NO_FOLDS)));
            return resource(splitter.refit(foldOf.keySet()), folds);
        }
        if (request.roles() != null) {
            request.roles().values().forEach(role -> Require.present("a subject's role", role));
            return resource(splitter.split(request.roles()), NO_FOLDS);
        }
        return resource(
                splitter.split(request.shares() == null ? Shares.DEFAULT : Shares.parse(request.shares())), NO_FOLDS);
    }

    private static SubjectSplit resource(Split split, SortedMap<Integer, SubjectSplit> folds) {
        return new SubjectSplit(split.train(), split.validation(), split.test(), folds);
    }
}

package io.dicrotic.datasets.splits;

import io.dicrotic.api.datasets.SplitRequest;
import io.dicrotic.api.datasets.Subject;
import io.dicrotic.api.datasets.SubjectSplit;
import io.dicrotic.formats.requests.Require;
import io.dicrotic.signal.InputException;
import io.dicrotic.statistics.splits.Condition;
import io.dicrotic.statistics.splits.Shares;
import io.dicrotic.statistics.splits.Split;
import io.dicrotic.statistics.splits.Splitter;
import io.dicrotic.statistics.splits.Twins;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers a request for a split. Nothing is stored: the run that asked keeps its own. */
public final class Splits {
    private static final SortedMap<Integer, SubjectSplit> NO_FOLDS = Collections.emptySortedMap();

    private Splits() {}

    public static SubjectSplit of(List<Subject> subjects, Twins twins, SplitRequest request) {
        if (Stream.of(request.shares(), request.folds(), request.roles(), request.subjectFolds(), request.testWhere())
                        .filter(Objects::nonNull)
                        .count()
                > 1) {
            throw new InputException("Give only one of --split, --split-file, --test-where and --folds.");
        }
        Set<String> all = subjects.stream().map(Subject::id).collect(Collectors.toSet());
        Splitter splitter = new Splitter(all.stream().map(twins::leaderOf).toList(), request.seed());
        if (request.testWhere() != null) {
            Map<String, Boolean> verdicts = new Condition(request.testWhere())
                    .judge(subjects.stream().collect(Collectors.toMap(Subject::id, Subject::attributes)));
            Map<String, Boolean> ofGroups = new HashMap<>();
            verdicts.forEach((subject, tested) -> ofGroups.merge(twins.leaderOf(subject), tested, Boolean::logicalOr));
            return resource(twins.expand(splitter.testing(ofGroups), verdicts.keySet()), NO_FOLDS);
        }
        if (request.folds() != null) {
            return folds(splitter, splitter.assignFolds(request.folds()), split -> twins.expand(split, all));
        }
        Map<String, Integer> foldOf = request.subjectFolds();
        if (foldOf != null) {
            foldOf.values().forEach(fold -> Require.present("a subject's fold", fold));
            return folds(splitter, twins.byLeader(foldOf), split -> twins.expand(split, foldOf.keySet()));
        }
        Map<String, String> roles = request.roles();
        if (roles != null) {
            roles.values().forEach(role -> Require.present("a subject's role", role));
            return resource(twins.expand(splitter.split(twins.byLeader(roles)), roles.keySet()), NO_FOLDS);
        }
        return resource(
                twins.expand(
                        splitter.split(request.shares() == null ? Shares.DEFAULT : Shares.parse(request.shares())),
                        all),
                NO_FOLDS);
    }

    private static SubjectSplit folds(Splitter splitter, Map<String, Integer> foldOf, UnaryOperator<Split> withTwins) {
        SortedMap<Integer, SubjectSplit> folds = new TreeMap<>();
        splitter.folds(foldOf).forEach((number, fold) -> folds.put(number, resource(withTwins.apply(fold), NO_FOLDS)));
        return resource(withTwins.apply(splitter.refit(foldOf.keySet())), folds);
    }

    private static SubjectSplit resource(Split split, SortedMap<Integer, SubjectSplit> folds) {
        return new SubjectSplit(split.train(), split.validation(), split.test(), folds);
    }
}

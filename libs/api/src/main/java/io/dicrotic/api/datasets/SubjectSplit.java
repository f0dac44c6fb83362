package io.dicrotic.api.datasets;

import java.util.List;
import java.util.SortedMap;

/** Subjects by role. Under cross-validation, {@code folds} has each one's split by its number, and this one is the refit's. */
public record SubjectSplit(
        List<String> train, List<String> validation, List<String> test, SortedMap<Integer, SubjectSplit> folds) {}

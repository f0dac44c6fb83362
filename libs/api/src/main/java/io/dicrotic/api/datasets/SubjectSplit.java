package io.dicrotic.api.datasets;

import java.util.List;

/** Subjects by role. Under cross-validation, {@code folds} has each fold's split, and this one is the refit's. */
public record SubjectSplit(List<String> train, List<String> validation, List<String> test, List<SubjectSplit> folds) {}

package io.dicrotic.scoring;

/**
 * What a report must say of its data and its split.
 *
 * @param unlistedSubjects those of the dataset that a split file left out
 * @param folds 0 for a single split
 */
public record Setup(String target, int testSubjects, int unlistedSubjects, int folds, boolean simulated) {}

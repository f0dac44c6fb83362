package io.dicrotic.api.training;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that decides a run's result. The split itself is at {@code /runs/{id}/split}. */
public record Provenance(
        String dataset,
        String datasetHash,
        String method,
        List<String> input,
        List<String> target,
        String preset,
        Map<String, String> settings,
        long seed,
        SplitSummary split,
        String productVersion) {
    /** A split's hash, and its numbers of subjects and folds. */
    public record SplitSummary(String hash, int train, int validation, int test, int folds) {}

    /** The inputs, then the targets. */
    public List<String> channels() {
        return Stream.concat(input.stream(), target.stream()).toList();
    }

    public Provenance with(SplitSummary otherSplit, String otherVersion) {
        return new Provenance(
                dataset, datasetHash, method, input, target, preset, settings, seed, otherSplit, otherVersion);
    }
}

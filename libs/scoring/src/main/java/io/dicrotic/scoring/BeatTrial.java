package io.dicrotic.scoring;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.training.StudyPoint;
import io.dicrotic.signal.Recording;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One test beat with what was estimated for it.
 *
 * @param beat its inputs and references, on one clock
 * @param baselines the trained baselines' estimates, by method
 */
public record BeatTrial(
        Recording beat, Recording model, Map<String, Recording> baselines, Map<StudyPoint, Recording> studies) {
    static final String MODEL = "model";
    static final String INPUT = "input";
    static final String TRANSFER_FUNCTION = "transfer-function";

    private static final Map<String, String> TITLES = Map.of(
            MODEL,
            "Model",
            INPUT,
            "Unchanged input",
            TRANSFER_FUNCTION,
            "Transfer function",
            "mean-beat",
            "Training mean");

    static String titleOf(String estimator) {
        return TITLES.getOrDefault(estimator, estimator);
    }

    /** By estimator, in a report's order: the model, the transfer function, the other baselines. */
    Map<String, Recording> estimates() {
        Map<String, Recording> estimates = new LinkedHashMap<>(Map.of(MODEL, model));
        baselines.keySet().stream()
                .sorted(Comparator.comparing((String method) -> !method.equals(TRANSFER_FUNCTION))
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(method -> estimates.put(method, requireNonNull(baselines.get(method))));
        return estimates;
    }
}

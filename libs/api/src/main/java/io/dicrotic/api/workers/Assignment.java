package io.dicrotic.api.workers;

import io.dicrotic.api.training.Provenance;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a worker is to train, and on which recordings. It names no test subject.
 *
 * @param inputsAlone training recordings without the targets, for unpaired training; and likewise {@code targetsAlone}
 */
public record Assignment(
        Provenance provenance,
        String datasetKind,
        Duty duty,
        List<Item> training,
        List<Item> inputsAlone,
        List<Item> targetsAlone,
        List<Item> validation) {

    /** A recording and its subject, with the attributes that the model reads. */
    public record Item(String recording, String subject, Map<String, Double> attributes) {}

    /**
     * What is asked beside the training itself.
     *
     * @param trial whether the model is only to be scored on the validation subjects, with no baselines
     * @param bare whether the model is a study's point, which needs no baselines and no intervals
     * @param share of its epochs, after which it stops
     * @param winner the bundle of a sweep's winner, which needs only its intervals and its baselines
     */
    public record Duty(
            boolean trial,
            boolean bare,
            double share,
            @Nullable String winner,
            int checkpointSeconds) {}
}

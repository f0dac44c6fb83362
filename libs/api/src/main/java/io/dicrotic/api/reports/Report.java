package io.dicrotic.api.reports;

import io.dicrotic.api.State;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A version's accuracy on a dataset under one protocol. Lists leave out {@code results}, and keep the headline. */
public record Report(
        long id,
        State state,
        String model,
        int version,
        long runId,
        String dataset,
        String protocol,
        Instant createdAt,
        @Nullable String error,
        @Nullable Headline headline,
        @Nullable Results results) {

    /** Its version, as in {@code ppg:3}. */
    public String label() {
        return model + ":" + version;
    }

    public Report withoutResults() {
        return new Report(id, state, model, version, runId, dataset, protocol, createdAt, error, headline, null);
    }

    /**
     * The model's main figures in its first target: mean absolute errors if that is a pressure, the correlation of the
     * wave's shape or the attribute's {@code r}, and the RMSE in its unit.
     */
    public record Headline(
            @Nullable String verdict,
            int subjects,
            @Nullable Double sbpMae,
            @Nullable Double dbpMae,
            @Nullable Double shapeR,
            @Nullable Double r,
            @Nullable Double rmse,
            @Nullable String unit) {}
}

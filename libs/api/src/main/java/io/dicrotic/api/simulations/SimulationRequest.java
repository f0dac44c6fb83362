package io.dicrotic.api.simulations;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code dataset simulate}. Only {@code name} and {@code design} are needed.
 *
 * @param name of the dataset to make
 * @param design {@code age-grid}, {@code random} or {@code pwdb}; the last needs its tables, so it is sent as a form
 * @param only for {@code pwdb}, subjects as in {@code 1-6,40}
 * @param noise each {@code CHANNEL=SD}, or a bare SD in mmHg for all that a sensor on the skin can reach
 * @param seconds the length of continuous recordings; without it each subject gets one beat
 * @param variability the SD of their beat intervals, as a share of the mean
 * @param rate in Hz
 */
public record SimulationRequest(
        String name,
        String design,
        @Nullable Integer count,
        @Nullable Long seed,
        @Nullable String only,

        @JsonFormat(with = JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY) @Nullable
        List<String> noise,

        @Nullable Double seconds,
        @Nullable Double variability,
        @Nullable Double rate) {}

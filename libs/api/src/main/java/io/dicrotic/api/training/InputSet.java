package io.dicrotic.api.training;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The four sets of inputs that Bikia et al. (2021) compare. */
public enum InputSet {
    M1("sbp,dbp,heart_rate,cf_pwv,cr_pwv"),
    M2("sbp,dbp,cf_pwv,cr_pwv"),
    M3("mean_pressure,cf_pwv,cr_pwv"),
    M4("cf_pwv,cr_pwv");

    private final String inputs;

    InputSet(String inputs) {
        this.inputs = inputs;
    }

    /** The set of a study's point. The run's own inputs, if they are none of the four, have the number 0. */
    public static Optional<InputSet> numbered(int number) {
        return Arrays.stream(values()).filter(set -> set.number() == number).findFirst();
    }

    public int number() {
        return Integer.parseInt(name().substring(1));
    }

    public List<String> inputs() {
        return List.of(inputs.split(","));
    }
}

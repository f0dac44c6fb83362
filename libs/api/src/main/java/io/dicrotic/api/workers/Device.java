package io.dicrotic.api.workers;

import java.util.Locale;

/** Where a job is to run. {@code AUTO} takes a GPU of the service's own machine if one is free. */
public enum Device {
    AUTO,
    CPU,
    GPU;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

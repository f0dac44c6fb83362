package io.dicrotic.scoring;

import io.dicrotic.signal.attributes.Attributes;
import java.util.List;
import java.util.Locale;

/** The trained baselines of a model of attributes, in a report's order. */
public enum AttributeBaseline {
    PWV_ALONE("cfPWV alone"),
    MEAN_ATTRIBUTES("The training mean");

    private final String title;

    AttributeBaseline(String title) {
        this.title = title;
    }

    public String method() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String title() {
        return title;
    }

    public List<String> inputs() {
        return this == PWV_ALONE ? List.of(Attributes.CF_PWV) : List.of();
    }
}

package io.dicrotic.api.access;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Locale;

/** What a user may do. Each role includes those before it. */
public enum Role {
    @JsonProperty("viewer")
    VIEWER,
    @JsonProperty("editor")
    EDITOR,
    @JsonProperty("admin")
    ADMIN;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

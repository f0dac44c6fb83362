package io.dicrotic.platform.requests;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;

/** Content negotiation where JSON is the default. */
public final class Accept {
    public static final String CSV = "text/csv";
    public static final String CSV_IN_UTF8 = CSV + ";charset=UTF-8";

    private Accept() {}

    /** Whether the client names this type, and ranks it above JSON. */
    public static boolean prefers(HttpHeaders headers, String type) {
        return headers.getAcceptableMediaTypes().stream()
                .map(accepted -> accepted.getType() + "/" + accepted.getSubtype())
                .filter(accepted -> accepted.equals(type) || accepted.equals(MediaType.APPLICATION_JSON))
                .findFirst()
                .filter(type::equals)
                .isPresent();
    }
}

package io.dicrotic.api;

/** An error, as RFC 9457 problem details. {@code detail} names the input, the cause and the way out. */
public record Problem(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";
}

package io.dicrotic.signal;

/** A stretch of a recording, in seconds from its first sample. */
public record Span(double startSeconds, double endSeconds) {
    public double durationSeconds() {
        return endSeconds - startSeconds;
    }

    public Span shifted(double seconds) {
        return new Span(startSeconds + seconds, endSeconds + seconds);
    }
}

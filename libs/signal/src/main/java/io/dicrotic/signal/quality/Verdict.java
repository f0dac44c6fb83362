package io.dicrotic.signal.quality;

import io.dicrotic.signal.Span;
import org.jspecify.annotations.Nullable;

/** What screening found in one window: its number of beats, and its flaw if it has one. */
public record Verdict(Span span, int beats, @Nullable Flaw flaw) {
    public boolean usable() {
        return flaw == null;
    }
}

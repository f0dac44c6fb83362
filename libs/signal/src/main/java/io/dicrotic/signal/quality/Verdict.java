package io.dicrotic.signal.quality;

import io.dicrotic.signal.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What screening found in one window: its number of beats, and its flaw if it has one. */
public record Verdict(Span span, int beats, @Nullable Flaw flaw) {
    public boolean usable() {
        return flaw == null;
    }

    /** Adds it to stretches in order, or joins it to the last if it follows on for the same reason. */
    public void appendTo(List<Verdict> stretches) {
        Verdict last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
        if (last != null && last.flaw == flaw && last.span.endSeconds() >= span.startSeconds()) {
            stretches.set(
                    stretches.size() - 1, new Verdict(new Span(last.span.startSeconds(), span.endSeconds()), 0, flaw));
        } else {
            stretches.add(this);
        }
    }
}

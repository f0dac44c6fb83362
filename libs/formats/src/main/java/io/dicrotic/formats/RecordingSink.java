package io.dicrotic.formats;

import io.dicrotic.signal.Recording;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Receives recordings one at a time, so that a large upload is never in memory at once. */
public interface RecordingSink {
    /** May throw {@link InputException} to have the recording skipped. */
    void accept(Recording recording);

    /** Told of a file or recording that was left out. The reason names it. */
    void skip(String reason);

    /** Told of attributes that the files themselves give a subject. */
    void describe(String subject, Map<String, Double> attributes);

    /** Told what the files say of where they come from. */
    void declare(boolean simulated, @Nullable String licence);
}

package io.dicrotic.formats;

import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.quality.Orientation;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What to do about a PPG that may be upside down. */
public enum Polarity {
    /** Turn over one that clearly is. */
    AUTO,
    UPRIGHT,
    INVERTED,
    /** Only say so, for commands that show a file as it is. */
    AS_STORED;

    /** {@link #AUTO} where none is given. */
    public static Polarity parse(@Nullable String text) {
        return text == null
                ? AUTO
                : Stream.of(AUTO, UPRIGHT, INVERTED)
                        .filter(polarity -> polarity.name().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "The polarity must be auto, upright or inverted, not " + Names.quoted(text) + "."));
    }

    public Recording apply(Recording recording, Consumer<String> notices) {
        return recording.with(recording.waveforms().stream()
                .map(waveform ->
                        waveform.channel().quantity() == Quantity.PPG && turns(waveform, recording.kind(), notices)
                                ? waveform.map(sample -> 0 - sample)
                                : waveform)
                .toList());
    }

    private boolean turns(Waveform ppg, Kind kind, Consumer<String> notices) {
        if (this == UPRIGHT || this == INVERTED || !Orientation.isUpsideDown(ppg, kind)) {
            return this == INVERTED;
        }
        notices.accept(ppg.channel() + " looks upside down: it falls faster than it rises. "
                + (this == AUTO
                        ? "It was turned over; --polarity upright keeps it as it is."
                        : "--polarity inverted turns it over, as 'dataset add' and 'predict' do unasked."));
        return this == AUTO;
    }
}

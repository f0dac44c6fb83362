package io.dicrotic.formats;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Waveform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the user says where a file does not.
 *
 * @param labels for each channel, the label of the signal that holds it
 * @param rateHz the sampling rate of a table without a time column
 */
public record ReadOptions(
        Map<Channel, String> labels, @Nullable Double rateHz) {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), null);

    /** From {@code CHANNEL=LABEL} pairs. */
    public static ReadOptions parse(List<String> pairs, @Nullable Double rateHz) {
        Map<Channel, String> labels = new LinkedHashMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals < 0 || pair.substring(equals + 1).isBlank()) {
                throw new InputException("--channel " + pair + " is not CHANNEL=LABEL, as in ppg@finger=PLETH.");
            }
            Channel channel = Channel.parse(pair.substring(0, equals));
            if (labels.put(channel, pair.substring(equals + 1).strip()) != null) {
                throw new InputException("--channel names " + channel + " twice. Give it once.");
            }
        }
        if (rateHz != null && !(rateHz >= Waveform.MIN_RATE_HZ && rateHz <= Waveform.MAX_RATE_HZ)) {
            throw new InputException("--rate must lie between 0.001 and 100,000 Hz, not " + rateHz + ".");
        }
        return new ReadOptions(labels, rateHz);
    }
}

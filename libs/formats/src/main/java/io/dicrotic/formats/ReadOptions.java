package io.dicrotic.formats;

import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Waveform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What the user says where a file does not.
 *
 * @param labels for each channel, the label of the signal that holds it
 * @param rateHz the sampling rate of a table without a time column
 * @param beats whether each recording is one beat
 * @param uncalibrated whether a cuff reading is to scale the pressures, so that they may come in any unit
 */
public record ReadOptions(
        Map<Channel, String> labels, @Nullable Double rateHz, boolean beats, boolean uncalibrated) {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), null, false, false);

    public ReadOptions asBeats(boolean each) {
        return new ReadOptions(labels, rateHz, each, uncalibrated);
    }

    public ReadOptions calibratedBy(Cuffs cuffs) {
        return new ReadOptions(labels, rateHz, beats, cuffs.given());
    }

    /** The factor from a stated unit to a quantity's stored one, if there is one. */
    public OptionalDouble factor(Quantity quantity, String statedUnit) {
        OptionalDouble factor = quantity.factorFrom(statedUnit);
        return factor.isEmpty() && uncalibrated && quantity == Quantity.PRESSURE ? OptionalDouble.of(1) : factor;
    }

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
        return new ReadOptions(labels, rateHz, false, false);
    }
}

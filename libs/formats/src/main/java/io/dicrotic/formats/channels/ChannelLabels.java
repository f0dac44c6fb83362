package io.dicrotic.formats.channels;

import io.dicrotic.formats.Names;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.Waveform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises channels from the labels that monitors and databases give their signals. */
public final class ChannelLabels {
    public static final int MOST_SIGNALS = 1024;

    private static final Map<String, Channel> KNOWN = table();

    private ChannelLabels() {}

    public static Optional<Channel> recognise(String label) {
        return Channel.tryParse(label)
                .or(() -> Optional.ofNullable(
                        KNOWN.get(label.toLowerCase(Locale.ROOT).replaceAll("[ _-]", ""))));
    }

    /**
     * Gives each signal its channel and converts it, in place, to that channel's unit. A signal keeps its label if it
     * is not recognised, it is a monitor's label with a unit that cannot be converted, or an earlier signal has taken its channel.
     */
    public static List<Waveform> assign(String source, List<LabelledSignal> signals, ReadOptions options) {
        Channel[] chosen = new Channel[signals.size()];
        options.labels().forEach((channel, label) -> chosen[indexOf(source, signals, channel, label)] = channel);
        Set<Channel> taken = new HashSet<>(options.labels().keySet());
        List<Waveform> waveforms = new ArrayList<>();
        for (int i = 0; i < chosen.length; i++) {
            LabelledSignal signal = signals.get(i);
            Names.require(source + ": the signal name", signal.label());
            Channel channel = chosen[i] != null
                    ? chosen[i]
                    : recognise(signal.label())
                            .filter(known -> Channel.tryParse(signal.label()).isPresent()
                                    || options.factor(known.quantity(), signal.unit())
                                            .isPresent())
                            .filter(taken::add)
                            .orElseGet(() -> unknown(signal.label(), taken));
            waveforms.add(converted(source, signal, channel, options));
        }
        return waveforms;
    }

    private static int indexOf(String source, List<LabelledSignal> signals, Channel channel, String label) {
        // Messages and listings show recognised signals by their channel, so that name is accepted too.
        Optional<Channel> shownAs = Channel.tryParse(label);
        return IntStream.range(0, signals.size())
                .filter(i -> signals.get(i).label().equalsIgnoreCase(label)
                        || (shownAs.isPresent()
                                && shownAs.equals(recognise(signals.get(i).label()))))
                .findFirst()
                .orElseThrow(() -> new InputException(source + " has no signal labelled " + label + " (it has "
                        + signals.stream().map(LabelledSignal::label).collect(Collectors.joining(", "))
                        + "). Correct --channel " + channel + "=" + label + "."));
    }

    private static Channel unknown(String label, Set<Channel> taken) {
        int copy = Channel.tryParse(label).isPresent() ? 2 : 1;
        while (true) {
            Channel channel = Channel.unknown(copy == 1 ? label : label + " #" + copy);
            if (taken.add(channel)) {
                return channel;
            }
            copy++;
        }
    }

    private static Waveform converted(String source, LabelledSignal signal, Channel channel, ReadOptions options) {
        double factor = options.factor(channel.quantity(), signal.unit())
                .orElseThrow(() -> new InputException(source + " gives " + signal.label() + " in " + signal.unit()
                        + ", which cannot be converted to " + channel.quantity().unit()
                        + (channel.quantity() == Quantity.PRESSURE
                                ? ". Calibrate it with --cuff SBP/DBP."
                                : ". Calibrate it first.")));
        float[] samples = signal.samples();
        for (int i = 0; i < samples.length; i++) {
            float value = (float) (samples[i] * factor);
            samples[i] = Float.isInfinite(value) ? Float.NaN : value;
        }
        return new Waveform(channel, signal.rateHz(), samples);
    }

    private static Map<String, Channel> table() {
        Map<String, Channel> known = new HashMap<>();
        Stream.of("pleth", "ppg", "plethysmogram", "photoplethysmogram", "bvp")
                .forEach(label -> known.put(label, Channel.FINGER_PPG));
        Stream.of("abp", "art", "art1", "ap", "ibp", "ibp1").forEach(label -> known.put(label, Channel.ARTERIAL_LINE));
        Stream.of("i", "ii", "iii", "avr", "avl", "avf", "v", "v1", "v2", "v3", "v4", "v5", "v6", "mcl", "mcl1", "mlii")
                .forEach(lead -> known.put(lead, new Channel(Quantity.ECG, lead)));
        Stream.of("ecg", "ekg").forEach(label -> known.put(label, new Channel(Quantity.ECG, "unspecified")));
        return Map.copyOf(known);
    }
}

package io.dicrotic.formats.wfdb;

import io.dicrotic.formats.Names;
import io.dicrotic.formats.channels.ChannelLabels;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Waveform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A single-segment WFDB header, as header(5) of the WFDB Applications Guide defines it.
 *
 * @param frames samples of each signal, or 0 if the header does not say
 */
record WfdbHeader(double rateHz, long frames, List<Signal> signals) {
    private static final int LARGEST_BYTES = 1 << 20;
    private static final double DEFAULT_RATE_HZ = 250;
    private static final double DEFAULT_GAIN = 200;
    private static final Pattern FORMAT = Pattern.compile("(\\d+)(?:x(\\d+))?(?::(\\d+))?(?:\\+(\\d+))?");
    private static final Pattern GAIN = Pattern.compile("([^(/]+)(?:\\((-?\\d+)\\))?(?:/(.*))?");

    /** One signal's line. Its physical value is (stored value - baseline) / gain. */
    record Signal(
            String file, SampleFormat format, long byteOffset, double gain, long baseline, String unit, String label) {}

    static WfdbHeader read(String name, Path file) throws IOException {
        if (Files.size(file) > LARGEST_BYTES) {
            throw new InputException(name + " is larger than 1 MB, so it is not a WFDB header.");
        }
        // Comments come in any encoding; the fields that matter are ASCII.
        List<String> lines = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
        if (lines.isEmpty()) {
            throw new InputException(name + " is empty: it has no WFDB record line.");
        }
        String line = lines.get(0);
        try {
            String[] fields = line.split("\\s+", -1);
            if (fields[0].contains("/")) {
                throw unsupported(name, "several segments");
            }
            int count = Integer.parseInt(field(fields, 1, ""));
            double rateHz = fields.length > 2 ? Double.parseDouble(fields[2].split("/", -1)[0]) : DEFAULT_RATE_HZ;
            long frames = Long.parseUnsignedLong(field(fields, 3, "0"));
            if (frames < 0 || !(rateHz >= Waveform.MIN_RATE_HZ && rateHz <= Waveform.MAX_RATE_HZ)) {
                throw new NumberFormatException();
            }
            if (count < 1 || count >= lines.size() || count > ChannelLabels.MOST_SIGNALS) {
                throw new InputException(name + " announces " + count + " signals and describes " + (lines.size() - 1)
                        + ". It needs a line for each of 1 to " + ChannelLabels.MOST_SIGNALS + " signals.");
            }
            List<Signal> signals = new ArrayList<>();
            for (int i = 1; i <= count; i++) {
                line = lines.get(i);
                signals.add(signal(name, line.split("\\s+", 9), i));
            }
            return new WfdbHeader(rateHz, frames, signals);
        } catch (NumberFormatException e) {
            throw new InputException(
                    name + " is not a valid WFDB header: its line " + Names.quoted(line) + " cannot be read.", e);
        }
    }

    private static Signal signal(String name, String[] fields, int number) {
        Matcher format = FORMAT.matcher(field(fields, 1, ""));
        Matcher gain = GAIN.matcher(field(fields, 2, "0"));
        if (!format.matches() || !gain.matches()) {
            throw new NumberFormatException();
        }
        if (!fields[0].matches("[^/\\\\\\p{Cc}]+")) {
            throw new InputException(
                    name + " names the signal file " + Names.quoted(fields[0]) + ", which is not in its own folder.");
        }
        if (group(format, 2, 1) != 1) {
            throw unsupported(name, "several samples a frame");
        }
        if (group(format, 3, 0) != 0) {
            throw unsupported(name, "skewed signals");
        }
        SampleFormat samples = SampleFormat.of(format.group(1))
                .orElseThrow(() -> unsupported(name, "sample format " + format.group(1)));
        double statedGain = Double.parseDouble(gain.group(1));
        if (!Double.isFinite(statedGain)) {
            throw new NumberFormatException();
        }
        // A gain of 0 marks an uncalibrated signal, whose values must not pass for mmHg.
        String unit = statedGain == 0 ? "uncalibrated units" : Objects.requireNonNullElse(gain.group(3), "");
        return new Signal(
                fields[0],
                samples,
                group(format, 4, 0),
                statedGain == 0 ? DEFAULT_GAIN : statedGain,
                group(gain, 2, Long.parseLong(field(fields, 4, "0"))),
                unit,
                field(fields, 8, "signal " + number));
    }

    private static String field(String[] fields, int index, String absent) {
        return index < fields.length ? fields[index] : absent;
    }

    private static long group(Matcher match, int group, long absent) {
        return match.group(group) == null ? absent : Long.parseLong(match.group(group));
    }

    private static InputException unsupported(String name, String feature) {
        return new InputException(
                name + " uses " + feature
                        + ", which Dicrotic does not read. Rewrite the record as one segment in format 16 (WFDB's xform does), or as a wave table.");
    }
}

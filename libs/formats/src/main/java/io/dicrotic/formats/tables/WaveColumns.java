package io.dicrotic.formats.tables;

import io.dicrotic.formats.Names;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.channels.ChannelLabels;
import io.dicrotic.signal.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which column of a wave table holds what; -1 for one that it lacks. */
record WaveColumns(
        String fileName, int recording, int subject, int time, double secondsPerUnit, List<SignalColumn> signals) {
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\S)\\s*[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern TIME = Pattern.compile("(?:time|t)(?:[ _-]?(\\w+))?", Pattern.CASE_INSENSITIVE);
    private static final Map<String, Double> SECONDS_PER_UNIT =
            Map.of("", 1.0, "s", 1.0, "sec", 1.0, "seconds", 1.0, "ms", 0.001);

    /** A signal's column, with the unit that its name states in brackets. */
    record SignalColumn(int index, String label, String unit) {
        /** Whether it holds a channel, so that text in it is a fault. Any other column may be one of remarks. */
        boolean isChannel(ReadOptions options) {
            return ChannelLabels.recognise(label).isPresent()
                    || options.labels().values().stream().anyMatch(label::equalsIgnoreCase);
        }
    }

    static WaveColumns of(String fileName, CsvInput table, ReadOptions options) {
        int recording = table.column("recording");
        int subject = table.column("subject");
        int time = -1;
        double secondsPerUnit = 1;
        List<SignalColumn> signals = new ArrayList<>();
        for (int i = 0; i < table.header().size(); i++) {
            SignalColumn column = named(i, table.header().get(i));
            Double factor = secondsPerUnit(column);
            if (factor != null && time < 0) {
                time = i;
                secondsPerUnit = factor;
            } else if (i != recording && i != subject && !column.label().equalsIgnoreCase("quality")) {
                signals.add(column);
            }
        }
        if (table.header().stream().allMatch(name -> name.matches("[-+.,\\deE]*"))) {
            throw new InputException(
                    fileName + " has no header row. Add one that names the columns, as in time_s,ppg@finger.");
        }
        if (time < 0 && options.rateHz() == null) {
            throw new InputException(fileName + " has no time_s column (its first row is "
                    + Names.quoted(String.join(",", table.header()))
                    + "). Add one, or give the sampling rate with --rate.");
        }
        if (signals.isEmpty() || signals.size() > ChannelLabels.MOST_SIGNALS) {
            throw new InputException(fileName + " has " + signals.size() + " signal columns. It needs 1 to "
                    + ChannelLabels.MOST_SIGNALS + ".");
        }
        return new WaveColumns(fileName, recording, subject, time, secondsPerUnit, signals);
    }

    /** Whether a header names a time, or a signal by a label that no attribute would have. */
    static boolean areIn(CsvInput table) {
        return table.header().stream()
                .map(name -> named(0, name))
                .anyMatch(column -> secondsPerUnit(column) != null || column.isChannel(ReadOptions.NONE));
    }

    String recordingOf(CsvInput row, String nameOfFile) {
        if (recording < 0) {
            return subject < 0 ? nameOfFile : nameOfFile + "-" + row.text(subject);
        }
        if (row.text(recording).isEmpty()) {
            throw row.error("the recording's name is empty.");
        }
        return row.text(recording);
    }

    private static SignalColumn named(int index, String name) {
        Matcher withUnit = WITH_UNIT.matcher(name.length() > 300 ? "" : name);
        return withUnit.matches()
                ? new SignalColumn(index, withUnit.group(1), withUnit.group(2).strip())
                : new SignalColumn(index, name.isEmpty() ? "column " + (index + 1) : name, "");
    }

    private static @Nullable Double secondsPerUnit(SignalColumn column) {
        Matcher time = TIME.matcher(column.label());
        return time.matches()
                ? SECONDS_PER_UNIT.get(
                        Objects.requireNonNullElse(time.group(1), column.unit()).toLowerCase(Locale.ROOT))
                : null;
    }
}

package io.dicrotic.formats.tables;

import io.dicrotic.formats.Limits;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.channels.SignalName;
import io.dicrotic.formats.times.Clock;
import io.dicrotic.formats.times.TimeName;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which column of a wave table holds what; -1 for one that it lacks. */
record WaveColumns(int recording, int subject, int time, TimeName timeName, List<SignalColumn> signals) {
    /** @param channel if it has one, text in it is a fault. Any other column may be one of remarks */
    record SignalColumn(
            int index, SignalName name, @Nullable Channel channel) {}

    static WaveColumns of(String source, TableInput table, ReadOptions options) {
        List<SignalName> names = namesIn(table);
        int recording = table.column("recording");
        int subject = table.column("subject");
        int time = timeColumn(table, names);
        List<SignalColumn> signals = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            // pandas and R write their row numbers under no name.
            boolean isIndex = i == 0 && table.header().get(0).matches("|Unnamed: 0");
            if (i != time
                    && i != recording
                    && i != subject
                    && !isIndex
                    && !names.get(i).label().equalsIgnoreCase("quality")) {
                signals.add(new SignalColumn(
                        i,
                        names.get(i),
                        names.get(i).channel(signals.size() + 1, options).orElse(null)));
            }
        }
        if (time < 0) {
            options.requireRate(
                    source
                            + (table.heading().given()
                                    ? " has no time column (its header is " + table.firstRow() + ")"
                                    : " has no header row, such as time_s,ppg@finger. Its columns can be named by number, as in --channel ppg@finger=1, but none counts as a time"));
        }
        if (signals.isEmpty()) {
            throw new InputException(source + " has no column for a signal (its header is " + table.firstRow() + ").");
        }
        Limits.requireSignals(source, signals.size());
        return new WaveColumns(
                recording,
                subject,
                time,
                time < 0 ? TimeName.BARE : TimeName.of(names.get(time)).orElse(TimeName.BARE),
                signals);
    }

    /** Whether a header names a time, or a signal by a label that no attribute would have. */
    static boolean areIn(TableInput table) {
        return namesIn(table).stream()
                .anyMatch(name -> TimeName.of(name).isPresent()
                        || name.channel(ReadOptions.NONE).isPresent());
    }

    String recordingOf(TableInput row, String nameOfTable) {
        if (recording < 0) {
            return subject < 0 ? nameOfTable : nameOfTable + "-" + row.text(subject);
        }
        if (row.text(recording).isEmpty()) {
            throw row.error("the recording's name is empty.");
        }
        return row.text(recording);
    }

    private static List<SignalName> namesIn(TableInput table) {
        return IntStream.range(0, table.header().size())
                .mapToObj(i -> SignalName.of(
                                table.header().get(i).isEmpty()
                                        ? "column " + (i + 1)
                                        : table.header().get(i))
                        .orIn(table.heading().units().get(i)))
                .toList();
    }

    /** One that states its unit is the surest; then any that is called a time; then any that holds a clock's. */
    private static int timeColumn(TableInput table, List<SignalName> names) {
        return Stream.<IntPredicate>of(
                        i -> TimeName.of(names.get(i))
                                .filter(name -> !Double.isNaN(name.secondsPerUnit()))
                                .isPresent(),
                        i -> TimeName.of(names.get(i)).isPresent(),
                        i -> Clock.reads(table.firstText(i))
                                && i != table.column("recording")
                                && i != table.column("subject"))
                .flatMapToInt(test -> IntStream.range(0, names.size()).filter(test))
                .findFirst()
                .orElse(-1);
    }
}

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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which column of a wave table holds what; -1 for one that it lacks.
 *
 * @param leastCells how many a row must have. Remarks at its end are often left out
 */
record WaveColumns(int recording, int subject, List<Group> groups, int leastCells) {
    private static final Pattern SUBJECT = Pattern.compile("(?i)(?:subject|patient|participant|case)(?:[ _]?id)?");

    /** @param channel if it has one, text in it is a fault. Any other column may be one of remarks */
    record SignalColumn(
            int index, SignalName name, @Nullable Channel channel) {}

    /** A column of times and the signals that it is for. Most tables have one, but some repeat it for each signal. */
    record Group(int time, TimeName timeName, List<SignalColumn> signals) {
        boolean reads(int column) {
            return column == time || signals.stream().anyMatch(signal -> signal.index() == column);
        }
    }

    /** {@code statedHz} is the rate that the file gives above its table, or NaN. */
    static WaveColumns of(String source, TableInput table, double statedHz, ReadOptions options) {
        List<SignalName> names = namesIn(table);
        int recording = table.column("recording");
        int subject = subjectColumn(table);
        int time = timeColumn(table, names);
        List<Group> groups = new ArrayList<>(List.of(groupAt(time, names)));
        int signals = 0;
        for (int i = 0; i < names.size(); i++) {
            SignalName name = names.get(i);
            if (time >= 0 && i > time && name.label().equals(names.get(time).label())) {
                groups.add(groupAt(i, names));
            } else if (i != time && i != recording && i != subject && !isNoSignal(table, i)) {
                signals++;
                groups.get(groups.size() - 1)
                        .signals()
                        .add(new SignalColumn(
                                i, name, name.channel(signals, options).orElse(null)));
            }
        }
        if (time < 0 && Double.isNaN(statedHz)) {
            options.requireRate(source + lackOfTimes(table));
        }
        if (signals == 0) {
            throw new InputException(source + " has no column for a signal (its header is " + table.firstRow() + ").");
        }
        Limits.requireSignals(source, signals);
        groups.removeIf(group -> group.signals().isEmpty());
        return new WaveColumns(recording, subject, groups, leastCells(table, groups, Math.max(recording, subject)));
    }

    /** Whether a header names a time, or a signal by a label that no attribute would have. */
    static boolean areIn(TableInput table) {
        return namesIn(table).stream()
                .anyMatch(name -> TimeName.of(name).isPresent()
                        || name.channel(ReadOptions.NONE).isPresent());
    }

    /** The form of further rows of this row's recording. */
    PlainRow formOf(TableInput row) {
        return row.formOfRow(
                column -> column == recording
                        || column == subject
                        || (groups.stream().noneMatch(group -> group.reads(column))
                                && !NumberText.isNumber(row.text(column))),
                groups.get(0).time());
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

    private static Group groupAt(int time, List<SignalName> names) {
        return new Group(
                time, time < 0 ? TimeName.BARE : TimeName.of(names.get(time)).orElse(TimeName.BARE), new ArrayList<>());
    }

    /** A bare {@code id} may as well number the rows. */
    private static int subjectColumn(TableInput table) {
        int id = table.column("id");
        return IntStream.concat(
                        IntStream.of(table.column("subject")).filter(i -> i >= 0),
                        IntStream.range(0, table.header().size())
                                .filter(i ->
                                        SUBJECT.matcher(table.header().get(i)).matches()))
                .findFirst()
                .orElse(id >= 0 && table.earlyText(0, id).equals(table.earlyText(1, id)) ? id : -1);
    }

    /** Row numbers are written under no name, or under one that is spelt like a lead. */
    private static boolean isNoSignal(TableInput table, int column) {
        String name = table.header().get(column);
        boolean counts = (table.earlyText(0, 0) + table.earlyText(1, 0) + table.earlyText(2, 0)).matches("012|123");
        return name.equalsIgnoreCase("quality")
                || (column == 0 && (name.matches("|Unnamed: 0") || (name.equalsIgnoreCase("i") && counts)));
    }

    private static int leastCells(TableInput table, List<Group> groups, int lastKey) {
        IntStream needed = groups.stream()
                .flatMapToInt(group -> IntStream.concat(
                        IntStream.of(group.time(), lastKey),
                        group.signals().stream()
                                .filter(signal -> signal.channel() != null || table.hasEarlyNumber(signal.index()))
                                .mapToInt(SignalColumn::index)));
        return needed.max().orElseThrow() + 1;
    }

    private static String lackOfTimes(TableInput table) {
        if (!table.heading().given()) {
            return " has no header row, such as time_s,ppg@finger. Its columns can be named by number, as in --channel ppg@finger=1, but none counts as a time";
        }
        return " has no time column (its header is " + table.firstRow() + ")"
                + (AttributeTable.subjectIn(table).isPresent() && !areIn(table)
                        ? ". A table of attributes needs no converting. Waves need times"
                        : "");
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
                        i -> Clock.reads(table.earlyText(0, i))
                                && i != table.column("recording")
                                && i != table.column("subject"))
                .flatMapToInt(test -> IntStream.range(0, names.size()).filter(test))
                .findFirst()
                .orElse(-1);
    }
}

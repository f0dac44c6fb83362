package io.dicrotic.formats.tables;

import io.dicrotic.formats.FileInput;
import io.dicrotic.formats.Names;
import io.dicrotic.formats.channels.LabelledSignal;
import io.dicrotic.formats.channels.MissingCodes;
import io.dicrotic.formats.times.Clock;
import io.dicrotic.formats.times.TimeAxis;
import io.dicrotic.formats.times.TimeFit;
import io.dicrotic.formats.times.Times;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.spool.Spool;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of one recording in a wave table, gathered column by column. */
final class WaveRows {
    private final String name;
    private final WaveColumns columns;
    private final FileInput input;
    private final Times times;
    private final List<Gathered> signals;
    private @Nullable Clock clock;
    private String subject = "";
    private @Nullable InputException fault;

    private static final class Gathered {
        private final WaveColumns.SignalColumn column;
        private final Spool samples;
        private final MissingCodes codes;
        private int numbers;
        private int texts;

        Gathered(WaveColumns.SignalColumn column, FileInput input) {
            this.column = column;
            samples = input.scratch().spool();
            codes = new MissingCodes(column.name().label(), column.channel());
        }

        void add(TableInput row) {
            double value = column.channel() != null ? row.number(column.index()) : row.numberOrInfinity(column.index());
            float sample = codes.sample(value);
            samples.add(sample);
            numbers += Float.isNaN(sample) ? 0 : 1;
            texts += Double.isInfinite(value) ? 1 : 0;
        }
    }

    WaveRows(String name, WaveColumns columns, FileInput input) {
        this.name = name;
        this.columns = columns;
        this.input = input;
        times = new Times(input.scratch());
        signals = columns.signals().stream()
                .map(column -> new Gathered(column, input))
                .toList();
    }

    /** A bad row spoils this recording alone, and is reported when it is finished. */
    void add(TableInput row) {
        if (fault != null) {
            return;
        }
        try {
            addSubject(row);
            if (columns.time() >= 0) {
                times.add(timeOf(row));
            }
            for (Gathered signal : signals) {
                signal.add(row);
            }
        } catch (InputException e) {
            fault = e;
        }
    }

    void pass() {
        if (fault != null) {
            throw fault;
        }
        String source = input.sourceOf(name);
        Consumer<String> notices = text -> input.sink().notice(source, text);
        // A table has a column for every channel of any of its recordings.
        List<Gathered> held =
                signals.stream().filter(signal -> signal.numbers > 0).toList();
        if (held.isEmpty()) {
            throw new InputException(source + " has no numbers in its signals' columns.");
        }
        for (Gathered signal : held) {
            signal.codes.notice().ifPresent(notices);
            if (signal.texts > 0) {
                notices.accept(
                        "Cells of " + signal.column.name().label() + " that are no plain numbers are read as missing.");
            }
        }
        boolean ofPulse = held.stream()
                .map(signal -> signal.column.channel())
                .anyMatch(channel -> channel != null && channel.quantity().isPulse());
        double givenHz = input.options().rateOr(Double.NaN);
        TimeAxis axis = columns.time() < 0
                ? TimeAxis.even(givenHz)
                : new TimeFit(source, columns.timeName(), givenHz, ofPulse, notices).axis(times, clock != null);
        input.found(
                name,
                subject.isEmpty() ? name : subject,
                axis.startSeconds(),
                held.stream()
                        .map(signal -> new LabelledSignal(
                                signal.column.name().label(),
                                signal.column.name().unit(),
                                axis.rateHz(),
                                axis.place(signal.samples, input.scratch())))
                        .toList());
    }

    private double timeOf(TableInput row) {
        if (times.length() == 0 && !NumberText.isNumber(row.text(columns.time()))) {
            clock = new Clock();
        }
        double time = clock == null ? row.number(columns.time()) : clock.seconds(row.text(columns.time()));
        if (Double.isNaN(time)) {
            throw row.error(
                    NumberText.isMissing(row.text(columns.time()))
                            ? "the time is missing."
                            : Names.quoted(row.text(columns.time()))
                                    + " is no time. Write it as in 12.5, 10:44:18.529 or 2024-03-01T10:44:18.529; or remove the column, and give --rate.");
        }
        return time;
    }

    private void addSubject(TableInput row) {
        String stated = columns.subject() < 0 ? "" : row.text(columns.subject());
        if (subject.isEmpty()) {
            subject = stated;
        } else if (!stated.isEmpty() && !stated.equals(subject)) {
            throw row.error("the recording " + name + " has two subjects, " + subject + " and " + stated + ".");
        }
    }
}

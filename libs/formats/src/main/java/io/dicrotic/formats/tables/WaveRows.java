package io.dicrotic.formats.tables;

import static java.util.Objects.requireNonNull;

import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.channels.ChannelLabels;
import io.dicrotic.formats.channels.LabelledSignal;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.filters.Gaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one recording in a wave table, gathered column by column. */
final class WaveRows {
    private final String name;
    private final WaveColumns columns;
    private final ReadOptions options;
    private final List<Boolean> channels;
    private final float[][] signals;
    private double[] seconds = new double[16];
    private int count;
    private String subject = "";
    private @Nullable InputException fault;

    WaveRows(String name, WaveColumns columns, ReadOptions options) {
        this.options = options;
        channels = columns.signals().stream()
                .map(column -> column.isChannel(options))
                .toList();
        this.name = name;
        this.columns = columns;
        signals = new float[columns.signals().size()][seconds.length];
    }

    /** A bad row spoils this recording alone, and is reported when it is finished. */
    void add(CsvInput row) {
        if (fault != null) {
            return;
        }
        if (count == seconds.length) {
            seconds = Arrays.copyOf(seconds, count + count / 2);
            Arrays.setAll(signals, s -> Arrays.copyOf(signals[s], seconds.length));
        }
        try {
            addSubject(row);
            if (columns.time() >= 0) {
                seconds[count] = row.number(columns.time()) * columns.secondsPerUnit();
                if (Double.isNaN(seconds[count])) {
                    throw row.error("the time is missing.");
                }
            }
            for (int s = 0; s < signals.length; s++) {
                int column = columns.signals().get(s).index();
                double value = channels.get(s) ? row.number(column) : row.numberOrInfinity(column);
                signals[s][count] = Double.isInfinite(value) ? Float.NaN : (float) value;
            }
            count++;
        } catch (InputException e) {
            fault = e;
        }
    }

    Recording toRecording() {
        if (fault != null) {
            throw fault;
        }
        String source = columns.recording() < 0 ? columns.fileName() : name + " in " + columns.fileName();
        TimeAxis axis = columns.time() >= 0
                ? TimeAxis.of(source, Arrays.copyOf(seconds, count))
                : new TimeAxis(0, requireNonNull(options.rateHz()));
        List<LabelledSignal> labelled = new ArrayList<>();
        for (int s = 0; s < signals.length; s++) {
            float[] samples = Arrays.copyOf(signals[s], count);
            // A table has a column for every channel of any of its recordings.
            if (Gaps.count(samples) < count) {
                WaveColumns.SignalColumn column = columns.signals().get(s);
                labelled.add(new LabelledSignal(column.label(), column.unit(), axis.rateHz(), samples));
            }
        }
        if (labelled.isEmpty()) {
            throw new InputException(source + " has only empty cells.");
        }
        return new Recording(
                name,
                subject.isEmpty() ? name : subject,
                axis.startSeconds(),
                ChannelLabels.assign(source, labelled, options));
    }

    private void addSubject(CsvInput row) {
        String stated = columns.subject() < 0 ? "" : row.text(columns.subject());
        if (subject.isEmpty()) {
            subject = stated;
        } else if (!stated.isEmpty() && !stated.equals(subject)) {
            throw row.error("the recording " + name + " has two subjects, " + subject + " and " + stated + ".");
        }
    }
}

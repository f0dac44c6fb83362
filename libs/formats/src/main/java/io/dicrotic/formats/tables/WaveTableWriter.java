package io.dicrotic.formats.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.Waveform;
import io.dicrotic.signal.filters.Resampler;
import io.dicrotic.signal.quality.Flaw;
import io.dicrotic.signal.quality.Verdict;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** Writes the wave table. Slower channels are interpolated to the fastest. */
public final class WaveTableWriter implements AutoCloseable {
    private static final int LEAST_TIME_DECIMALS = 3;
    private static final int MOST_TIME_DECIMALS = 8;

    private final CsvWriter csv;
    private final List<Channel> channels;
    private final boolean withSubject;
    private final boolean withQuality;

    /** Writes the header. Closing the table closes {@code out}. */
    public WaveTableWriter(Writer out, List<Channel> channels, boolean withSubject, boolean withQuality) {
        this.csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        this.channels = channels;
        this.withSubject = withSubject;
        this.withQuality = withQuality;
        List<String> header = new ArrayList<>(
                withSubject ? List.of("recording", "subject", "time_s") : List.of("recording", "time_s"));
        channels.forEach(channel -> header.add(CellText.guarded(channel.toString())));
        if (withQuality) {
            header.add("quality");
        }
        csv.writeRecord(header);
    }

    /** Writes a recording, with empty cells for any channel that it lacks. The flawed windows, in order, fill the quality column. */
    public void write(Recording recording, List<Verdict> flawed) {
        Waveform fastest = recording.waveforms().stream()
                .max(Comparator.comparingDouble(Waveform::rateHz))
                .orElseThrow();
        List<float[]> columns = channels.stream()
                .map(channel -> recording.channels().contains(channel)
                        ? Resampler.toRate(recording.waveform(channel), fastest.rateHz())
                                .samples()
                        : new float[0])
                .toList();
        int rows = columns.stream().mapToInt(column -> column.length).max().orElseThrow();
        int decimals = timeDecimals(recording.startSeconds(), 1 / fastest.rateHz());
        Deque<Verdict> ahead = new ArrayDeque<>(flawed);
        List<String> cells = new ArrayList<>();
        for (int i = 0; i < rows; i++) {
            cells.clear();
            cells.add(CellText.guarded(recording.name()));
            if (withSubject) {
                cells.add(CellText.guarded(recording.subject()));
            }
            cells.add(BigDecimal.valueOf(
                            Math.round((recording.startSeconds() + i / fastest.rateHz()) * Math.pow(10, decimals)),
                            decimals)
                    .toPlainString());
            for (float[] column : columns) {
                cells.add(i >= column.length || Float.isNaN(column[i]) ? "" : Float.toString(column[i]));
            }
            if (withQuality) {
                cells.add(qualityAt(i, fastest, ahead));
            }
            csv.writeRecord(cells);
        }
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    private static String qualityAt(int row, Waveform clock, Deque<Verdict> ahead) {
        while (!ahead.isEmpty() && clock.indexAt(ahead.getFirst().span().endSeconds()) <= row) {
            ahead.removeFirst();
        }
        Verdict next = ahead.peekFirst();
        Flaw flaw = next == null || clock.indexAt(next.span().startSeconds()) > row ? null : next.flaw();
        return flaw == null ? "" : flaw.label();
    }

    /** As few decimals as write every time exactly, or as nearly as the limit and a double allow. */
    private static int timeDecimals(double startSeconds, double stepSeconds) {
        int decimals = LEAST_TIME_DECIMALS;
        while (decimals < MOST_TIME_DECIMALS
                && Math.abs(startSeconds) * Math.pow(10, decimals) < 1e14
                && !(isWhole(stepSeconds, decimals) && isWhole(startSeconds, decimals))) {
            decimals++;
        }
        return decimals;
    }

    private static boolean isWhole(double seconds, int decimals) {
        double scaled = seconds * Math.pow(10, decimals);
        return Math.abs(scaled - Math.rint(scaled)) < 1e-6 + 4 * Math.ulp(scaled);
    }
}

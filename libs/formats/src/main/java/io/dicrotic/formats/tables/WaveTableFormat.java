package io.dicrotic.formats.tables;

import io.dicrotic.formats.Format;
import io.dicrotic.formats.Limits;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.RecordingSink;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the wave table: {@code recording}, {@code subject} and {@code time_s}, each optional, then a column a signal. */
public final class WaveTableFormat implements Format {
    @Override
    public String description() {
        return "wave tables (.csv)";
    }

    @Override
    public boolean accepts(String fileName) {
        return Stream.of(".csv", ".tsv", ".csv.gz", ".tsv.gz").anyMatch(fileName::endsWith);
    }

    @Override
    public void read(String fileName, SourceFiles files, ReadOptions options, RecordingSink sink) throws IOException {
        // Rows of several recordings may be interleaved, and a bad row must not leave a shortened recording behind.
        read(fileName, files, options, sink, false);
    }

    /** With {@code inTurn}, each recording's rows are known to be together, so only one is in memory at a time. */
    public void read(String fileName, SourceFiles files, ReadOptions options, RecordingSink sink, boolean inTurn)
            throws IOException {
        Map<String, WaveRows> recordings = new LinkedHashMap<>();
        CsvInput.read(fileName, files.open(fileName), table -> {
            WaveColumns columns = WaveColumns.of(fileName, table, options);
            String nameOfFile = files.recordingName(fileName);
            long samples = 0;
            while (table.next()) {
                String name = columns.recordingOf(table, nameOfFile);
                if (inTurn && !recordings.containsKey(name)) {
                    pass(recordings, options, sink);
                    samples = 0;
                }
                recordings
                        .computeIfAbsent(name, unused -> new WaveRows(name, columns, options))
                        .add(table);
                samples += columns.signals().size();
                Limits.requireSamples(fileName, samples);
            }
        });
        if (recordings.isEmpty()) {
            throw new InputException(fileName + " has a header but no rows.");
        }
        pass(recordings, options, sink);
    }

    private static void pass(Map<String, WaveRows> recordings, ReadOptions options, RecordingSink sink) {
        for (WaveRows rows : recordings.values()) {
            try {
                Recording recording = rows.toRecording();
                sink.accept(options.beats() ? recording.asOneBeat() : recording);
            } catch (InputException e) {
                sink.skip(e.getMessage());
            }
        }
        recordings.clear();
    }
}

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
        Map<String, WaveRows> recordings = new LinkedHashMap<>();
        CsvInput.read(fileName, files.open(fileName), table -> {
            WaveColumns columns = WaveColumns.of(fileName, table, options);
            String nameOfFile = files.recordingName(fileName);
            long samples = 0;
            while (table.next()) {
                recordings
                        .computeIfAbsent(
                                columns.recordingOf(table, nameOfFile), name -> new WaveRows(name, columns, options))
                        .add(table);
                samples += columns.signals().size();
                Limits.requireSamples(fileName, samples);
            }
        });
        if (recordings.isEmpty()) {
            throw new InputException(fileName + " has a header but no rows.");
        }
        for (WaveRows rows : recordings.values()) {
            try {
                Recording recording = rows.toRecording();
                sink.accept(options.beats() ? recording.asOneBeat() : recording);
            } catch (InputException e) {
                sink.skip(e.getMessage());
            }
        }
    }
}

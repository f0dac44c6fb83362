package io.dicrotic.formats.tables;

import static java.util.Objects.requireNonNull;

import io.dicrotic.formats.Format;
import io.dicrotic.formats.Limits;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.RecordingSink;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.signal.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the wave table: {@code recording}, {@code subject} and {@code time_s}, each optional, then a column a signal. */
public final class WaveTableFormat implements Format {
    @Override
    public String description() {
        return "wave tables (.csv)";
    }

    @Override
    public boolean accepts(String fileName) {
        return fileName.endsWith(".csv") || fileName.endsWith(".tsv");
    }

    @Override
    public void read(String fileName, SourceFiles files, ReadOptions options, RecordingSink sink) throws IOException {
        // Rows of several recordings may be interleaved, and a bad row must not leave a shortened recording behind.
        Map<String, WaveRows> recordings = new LinkedHashMap<>();
        CsvInput.read(
                fileName, Files.newInputStream(requireNonNull(files.byName().get(fileName))), table -> {
                    WaveColumns columns = WaveColumns.of(fileName, table, options);
                    String nameOfFile = files.recordingName(fileName);
                    long samples = 0;
                    while (table.next()) {
                        recordings
                                .computeIfAbsent(
                                        columns.recordingOf(table, nameOfFile),
                                        name -> new WaveRows(name, columns, options))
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
                sink.accept(rows.toRecording());
            } catch (InputException e) {
                sink.skip(e.getMessage());
            }
        }
    }
}

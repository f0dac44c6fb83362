package io.dicrotic.formats.tables;

import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.formats.export.ExportFormat;
import io.dicrotic.formats.pwdb.PwdbFormat;
import io.dicrotic.signal.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Tells the attribute tables among a user's files from the wave tables. */
public final class AttributeFiles {
    private static final int ROWS_LOOKED_AT = 10_000;

    private AttributeFiles() {}

    /** Whether there is nothing but attribute tables, and perhaps an export's description. */
    public static boolean areAll(SourceFiles files, ReadOptions options) throws IOException {
        if (options.rateHz() != null || !options.labels().isEmpty()) {
            return false;
        }
        for (String name : candidates(files)) {
            if (!isOne(name, files)) {
                return false;
            }
        }
        return !candidates(files).isEmpty();
    }

    /**
     * The attribute tables; {@code skipped} is told of each other file. If no file looks like one, all tables are read as such,
     * so that the error says what they lack.
     */
    public static List<AttributeTable> read(SourceFiles files, Consumer<String> skipped) throws IOException {
        List<String> names = new ArrayList<>();
        for (String name : candidates(files)) {
            if (isOne(name, files)) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            candidates(files).stream().filter(AttributeFiles::isTable).forEach(names::add);
        }
        if (names.isEmpty()) {
            throw new InputException(
                    "No file is an attribute table: a CSV file of subject, then a column for each attribute.");
        }
        candidates(files).stream()
                .filter(name -> !names.contains(name))
                .forEach(name -> skipped.accept(
                        name + " is no attribute table, which has a column subject and a row for each."));
        List<AttributeTable> tables = new ArrayList<>();
        for (String name : names) {
            AttributeTable table = AttributeTable.read(name, files.open(name));
            if (table.rows().isEmpty()) {
                throw new InputException(name + " has a header but no rows.");
            }
            tables.add(table);
        }
        return tables;
    }

    private static List<String> candidates(SourceFiles files) {
        return files.byName().keySet().stream()
                .filter(name -> !SourceFiles.base(name).equals(ExportFormat.DESCRIPTION))
                .toList();
    }

    private static boolean isTable(String name) {
        return new WaveTableFormat().accepts(name.toLowerCase(Locale.ROOT))
                && !new PwdbFormat().accepts(name.toLowerCase(Locale.ROOT));
    }

    private static boolean isOne(String name, SourceFiles files) throws IOException {
        AtomicBoolean found = new AtomicBoolean();
        try {
            if (isTable(name)) {
                CsvInput.read(
                        name,
                        files.open(name),
                        table -> found.set(AttributeTable.subjectIn(table).stream()
                                .anyMatch(subject -> !WaveColumns.areIn(table) || hasOneRowEach(table, subject))));
            }
        } catch (InputException e) {
            // Whichever reader takes the file will meet this fault too, and name it.
            return false;
        }
        return found.get();
    }

    /** An attribute may be named like a signal, as R's V1 is. But no wave has a new subject in every row. */
    private static boolean hasOneRowEach(CsvInput table, int subject) {
        Set<String> seen = new HashSet<>();
        while (seen.size() < ROWS_LOOKED_AT && table.nextUnchecked()) {
            if (subject < table.length() && !seen.add(table.text(subject))) {
                return false;
            }
        }
        return !seen.isEmpty();
    }
}

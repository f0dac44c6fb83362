package io.dicrotic.formats.tables;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.dicrotic.formats.Names;
import io.dicrotic.signal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The small tables about subjects: who was recorded, their attributes, and their places in a split. */
public final class SubjectTables {
    private SubjectTables() {}

    /** A split file's second column, {@code role} or {@code fold}, and each subject's cell in it. */
    public record SplitColumn(String name, Map<String, String> bySubject) {}

    /** Reads {@code recording,subject}. */
    public static Map<String, String> readSubjects(String fileName, InputStream file) throws IOException {
        Map<String, String> subjects = new LinkedHashMap<>();
        CsvInput.read(
                fileName,
                file,
                table -> readPairs(table, table.requireColumn("recording"), table.requireColumn("subject"), subjects));
        if (subjects.isEmpty()) {
            throw new InputException(fileName + " has a header but no rows.");
        }
        return subjects;
    }

    /** Reads {@code subject,role} or {@code subject,fold}. */
    public static SplitColumn readSplit(String fileName, InputStream file) throws IOException {
        Map<String, String> cells = new LinkedHashMap<>();
        StringBuilder name = new StringBuilder();
        CsvInput.read(fileName, file, table -> {
            int subject = table.requireColumn("subject");
            if ((table.column("role") < 0) == (table.column("fold") < 0)) {
                throw new InputException(
                        fileName + " needs either a column named role or one named fold, beside subject.");
            }
            name.append(table.column("role") < 0 ? "fold" : "role");
            readPairs(table, subject, table.column("role", "fold"), cells);
        });
        return new SplitColumn(name.toString(), cells);
    }

    public static String writeSplit(SplitColumn column) {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            csv.writeRecord("subject", column.name());
            column.bySubject().forEach((subject, cell) -> csv.writeRecord(CellText.guarded(subject), cell));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** Reads the attribute table: {@code subject}, then a column of numbers an attribute. */
    public static Map<String, Map<String, Double>> readAttributes(String fileName, InputStream file)
            throws IOException {
        Map<String, Map<String, Double>> subjects = new LinkedHashMap<>();
        CsvInput.read(fileName, file, table -> {
            int subject = table.requireColumn("subject");
            table.header().forEach(name -> Names.require(fileName + ": the column name", name));
            if (Set.copyOf(table.header()).size() < table.header().size()) {
                throw new InputException(fileName + " has two columns of one name. Rename one of them.");
            }
            while (table.next()) {
                Map<String, Double> attributes = new TreeMap<>();
                for (int i = 0; i < table.header().size(); i++) {
                    double value = i == subject ? Double.NaN : table.number(i);
                    if (!Double.isNaN(value)) {
                        attributes.put(table.header().get(i), value);
                    }
                }
                putOnce(table, subjects, filled(table, subject), attributes);
            }
        });
        return subjects;
    }

    private static void readPairs(CsvInput table, int keyColumn, int valueColumn, Map<String, String> pairs) {
        while (table.next()) {
            putOnce(table, pairs, filled(table, keyColumn), filled(table, valueColumn));
        }
    }

    private static String filled(CsvInput table, int column) {
        if (table.text(column).isEmpty()) {
            throw table.error("the " + table.header().get(column) + " is empty.");
        }
        Names.require("The " + table.header().get(column), table.text(column));
        return table.text(column);
    }

    private static <V> void putOnce(CsvInput table, Map<String, V> rows, String key, V value) {
        V earlier = rows.putIfAbsent(key, value);
        if (earlier != null && !earlier.equals(value)) {
            throw table.error(key + " is listed twice, differently. Keep one of its rows.");
        }
    }
}

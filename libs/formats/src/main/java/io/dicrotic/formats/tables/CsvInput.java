package io.dicrotic.formats.tables;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.dicrotic.formats.Names;
import io.dicrotic.formats.TextFiles;
import io.dicrotic.signal.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a header row, read row by row. Commas, semicolons or tabs may separate its cells. */
public final class CsvInput {
    private static final int HEADER_LOOK_AHEAD = 1 << 15;
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");

    private final String fileName;
    private final Iterator<CsvRecord> rows;
    private final char separator;
    private final List<String> header;
    private List<String> cells = List.of();
    private long line;

    private CsvInput(String fileName, Iterator<CsvRecord> rows, char separator) {
        this.fileName = fileName;
        this.rows = rows;
        this.separator = separator;
        if (!advance()) {
            throw new InputException(fileName + " is empty.");
        }
        int width = cells.size();
        while (cells.get(width - 1).isBlank()) {
            width--;
        }
        header = IntStream.range(0, width).mapToObj(this::text).toList();
    }

    /** Opens a table, gives it to {@code reading}, and turns what the CSV parser objects to into a clear error. */
    public static void read(String fileName, InputStream bytes, Consumer<CsvInput> reading) throws IOException {
        try (bytes;
                BufferedReader text = TextFiles.open(bytes)) {
            char separator = separator(text);
            reading.accept(new CsvInput(
                    fileName,
                    CsvReader.builder()
                            .fieldSeparator(separator)
                            .allowExtraFields(true)
                            .allowMissingFields(true)
                            .ofCsvRecord(text)
                            .iterator(),
                    separator));
        } catch (IOException e) {
            TextFiles.refuseContent(fileName, e);
            throw e;
        } catch (UncheckedIOException e) {
            TextFiles.refuseContent(fileName, e.getCause());
            throw e;
        } catch (CsvParseException e) {
            throw new InputException(
                    fileName + " is not valid CSV: "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage() + ". Check its quotation marks.",
                    e);
        }
    }

    List<String> header() {
        return header;
    }

    /** The first column with one of these names in any letter case, or -1. */
    public int column(String... names) {
        return IntStream.range(0, header.size())
                .filter(i -> Arrays.stream(names).anyMatch(header.get(i)::equalsIgnoreCase))
                .findFirst()
                .orElse(-1);
    }

    public int requireColumn(String name) {
        if (column(name) < 0) {
            throw new InputException(fileName + " has no column named " + name + " (its first row is "
                    + Names.quoted(String.join(",", header)) + ").");
        }
        return column(name);
    }

    /** Moves to the next row that is not empty. */
    public boolean next() {
        boolean found = nextOfAnyLength();
        if (found && cells.size() < header.size()) {
            throw wrongLength();
        }
        return found;
    }

    /** As {@link #next}, but the row may end early. */
    boolean nextOfAnyLength() {
        boolean found = advance();
        if (found && !blankFrom(header.size())) {
            throw wrongLength();
        }
        return found;
    }

    /** As {@link #next}, but it is left to the caller to ask for the {@link #lengthFault}. */
    boolean nextUnchecked() {
        return advance();
    }

    Optional<String> lengthFault() {
        return cells.size() < header.size() || !blankFrom(header.size()) ? Optional.of(lengths()) : Optional.empty();
    }

    long line() {
        return line;
    }

    /** The row's cells that lie under the header. */
    int length() {
        return Math.min(cells.size(), header.size());
    }

    public String text(int column) {
        return Names.composed(CellText.unguarded(cells.get(column).strip()));
    }

    /** A cell's text, which must be fit for a name. */
    public String filled(int column) {
        if (text(column).isEmpty()) {
            throw error("the " + header.get(column) + " is empty.");
        }
        Names.require("The " + header.get(column), text(column));
        return text(column);
    }

    public double numberWithin(int column, double least, double most) {
        double value = number(column);
        if (!(value >= least && value <= most)) {
            throw error("the " + header.get(column) + " must be from " + plain(least) + " to " + plain(most) + ", not "
                    + Names.quoted(text(column)) + ".");
        }
        return value;
    }

    /** A cell's number; NaN if it is empty or marked as missing. */
    public double number(int column) {
        double value = numberOrInfinity(column);
        if (Double.isInfinite(value)) {
            throw error(notNumber(text(column), header.get(column)));
        }
        return value;
    }

    /** As {@link #number}, but infinite where the cell holds something else. */
    double numberOrInfinity(int column) {
        String cell = cells.get(column).strip();
        if (cell.isEmpty()) {
            return Double.NaN;
        }
        // Beside tabs, 1,234 may be a decimal or a thousand; beside semicolons the comma is a decimal one.
        boolean decimalComma =
                separator == ';' || (separator == '\t' && !GROUPED.matcher(cell).matches());
        char last = cell.charAt(cell.length() - 1);
        try {
            if (Character.isDigit(last) || last == '.') {
                double value = Double.parseDouble(decimalComma ? cell.replace(',', '.') : cell);
                if (Double.isFinite(value)) {
                    return value;
                }
            } else if (Set.of("nan", "na", "n/a", "#n/a", "null").contains(cell.toLowerCase(Locale.ROOT))) {
                return Double.NaN;
            }
        } catch (NumberFormatException e) {
            return Double.POSITIVE_INFINITY;
        }
        return Double.POSITIVE_INFINITY;
    }

    public InputException error(String problem) {
        return new InputException(fileName + ", line " + line + ": " + problem);
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private InputException wrongLength() {
        return error(lengths() + ".");
    }

    private String lengths() {
        return "it has " + cells.size() + " cells, but the header has " + header.size();
    }

    static String notNumber(String cell, String column) {
        return Names.quoted(cell) + " in the column " + column
                + " is not a plain number. Write it as in 1234.5, or leave the cell empty.";
    }

    private boolean advance() {
        while (rows.hasNext()) {
            CsvRecord row = rows.next();
            cells = row.getFields();
            line = row.getStartingLineNumber();
            if (!blankFrom(0)) {
                return true;
            }
        }
        return false;
    }

    private boolean blankFrom(int column) {
        for (int i = column; i < cells.size(); i++) {
            if (!cells.get(i).isBlank()) {
                return false;
            }
        }
        return true;
    }

    private static char separator(BufferedReader text) throws IOException {
        char[] start = new char[HEADER_LOOK_AHEAD];
        text.mark(start.length);
        int length = Math.max(0, text.read(start));
        text.reset();
        String header = new String(start, 0, length)
                .lines()
                .filter(row -> !row.isBlank())
                .findFirst()
                .orElse("");
        return Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(
                        candidate -> header.chars().filter(c -> c == candidate).count()))
                .orElseThrow();
    }
}

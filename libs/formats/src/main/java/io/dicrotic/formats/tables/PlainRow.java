package io.dicrotic.formats.tables;

import org.jspecify.annotations.Nullable;

/**
 * The form of nearly all lines of a long table: short decimals, and names that are those of an earlier row. Such a line is
 * read in one pass that makes no object. Any other line is left to the parser, which alone finds faults.
 */
final class PlainRow {
    private final @Nullable String[] names;
    private final ShortDecimal[] decimals;
    private final double[] numbers;

    /** By column. A column without a name holds numbers. */
    PlainRow(@Nullable String[] names, ShortDecimal[] decimals) {
        this.names = names;
        this.decimals = decimals;
        this.numbers = new double[names.length];
    }

    /** Of the last line that matched. */
    double number(int column) {
        return numbers[column];
    }

    /** Where the next line starts, if a whole line of this form starts at {@code from}; otherwise -1. */
    int match(char[] text, int from, int to, char separator) {
        int at = from;
        for (int column = 0; column < names.length; column++) {
            if (column > 0 && (at == to || text[at++] != separator)) {
                return -1;
            }
            String name = names[column];
            if (name == null) {
                at = decimals[column].scan(text, at, to, separator);
                numbers[column] = decimals[column].value();
            } else {
                at = after(name, text, at, to, separator);
            }
            if (at < 0) {
                return -1;
            }
        }
        at += at < to && text[at] == '\r' ? 1 : 0;
        return at < to && text[at] == '\n' ? at + 1 : -1;
    }

    /** A name that needs quotes never matches. */
    private static int after(String name, char[] text, int from, int to, char separator) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (from + i == to || text[from + i] != c || c == separator || c == '"' || c < ' ') {
                return -1;
            }
        }
        return from + name.length();
    }
}

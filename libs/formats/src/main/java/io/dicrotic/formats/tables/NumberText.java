package io.dicrotic.formats.tables;

import io.dicrotic.formats.Names;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column's numbers, with the decimal mark that its first rows show.
 *
 * @param commaGroups whether 1,234 is a thousand and more
 * @param pointGroups whether 1.234 is
 */
record NumberText(boolean commaIsDecimal, boolean commaGroups, boolean pointGroups) {
    /** What a cell that holds no number reads as. */
    private static final double OTHER = Double.POSITIVE_INFINITY;

    private static final Set<String> MISSING =
            Set.of("nan", "-nan", "na", "n/a", "#n/a", "<na>", "null", "none", "-", "--", "---", "–", "?", ".");
    private static final Pattern LOOSE = Pattern.compile("[-+−]?[.,]?\\d[\\d.,]*+([eE][-+]?\\d+)?");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern EITHER = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern IN_COMMAS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,5}(\\.\\d*)?");
    private static final Pattern IN_POINTS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3}){1,5}(,\\d*)?");
    private static final int MOST_EXACT_DIGITS = 15;
    private static final double[] TENS = DoubleStream.iterate(1, ten -> ten * 10)
            .limit(MOST_EXACT_DIGITS + 1)
            .toArray();

    /** The decimal marks that some cells use, leaving out those such as 1,234 that could be meant either way. */
    record Marks(boolean comma, boolean point) {
        static Marks in(Stream<String> cells) {
            Set<Boolean> commas = cells.filter(cell -> (cell.contains(",") || cell.contains("."))
                            && isNumber(cell)
                            && !EITHER.matcher(cell).matches())
                    .map(cell -> IN_POINTS.matcher(cell).matches()
                            || (!IN_COMMAS.matcher(cell).matches() && cell.contains(",")))
                    .collect(Collectors.toSet());
            return new Marks(commas.contains(true), commas.contains(false));
        }
    }

    /**
     * A mark groups thousands only if the user says so, or the same column has the other one for decimals.
     *
     * @param usualComma whether the table as a whole has decimal commas
     */
    static NumberText of(Marks column, boolean usualComma, @Nullable Boolean statedComma) {
        return statedComma != null
                ? new NumberText(statedComma, !statedComma, statedComma)
                : new NumberText(
                        column.comma() || (usualComma && !column.point()),
                        column.point() && !column.comma() && !usualComma,
                        column.comma() && !column.point());
    }

    static boolean isNumber(String cell) {
        return LOOSE.matcher(cell).matches();
    }

    static boolean isMissing(String cell) {
        return cell.isEmpty() || MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static String problem(String cell, String column) {
        return Names.quoted(cell) + " in the column " + column
                + (EITHER.matcher(cell).matches()
                        ? " could have a decimal comma or a thousands' one. Give --decimal comma or --decimal point."
                        : " is not a plain number. Write it as in 1234.5, or leave the cell empty.");
    }

    /** NaN if the cell is empty or marked as missing, and infinite if it holds anything else but a number. */
    double read(String cell) {
        double quick = quickly(cell);
        if (!Double.isNaN(quick) || isMissing(cell)) {
            return quick;
        }
        String text = cell.replace('−', '-');
        if (pointGroups && IN_POINTS.matcher(text).matches()) {
            text = text.replace(".", "");
        } else if (commaGroups && IN_COMMAS.matcher(text).matches()) {
            text = text.replace(",", "");
        }
        text = text.contains(",") && (commaIsDecimal || !EITHER.matcher(text).matches())
                ? text.replace(',', '.')
                : text;
        double value = PLAIN.matcher(text).matches() ? Double.parseDouble(text) : OTHER;
        return Double.isInfinite(value) ? OTHER : value;
    }

    /** A short decimal, exactly, as the quotient of two exact numbers; NaN for anything else. */
    private double quickly(String cell) {
        char mark = commaIsDecimal ? ',' : '.';
        boolean negative = cell.startsWith("-");
        long whole = 0;
        int digits = 0;
        int beforeMark = -1;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && digits < MOST_EXACT_DIGITS) {
                whole = whole * 10 + c - '0';
                digits++;
            } else if (c == mark && beforeMark < 0) {
                beforeMark = digits;
            } else {
                return Double.NaN;
            }
        }
        double size = whole / TENS[beforeMark < 0 ? 0 : digits - beforeMark];
        return digits == 0 ? Double.NaN : negative ? -size : size;
    }
}

package io.dicrotic.formats.tables;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.stream.DoubleStream;

/** Reads a decimal as programs write one, such as -1.5 or 1.5e-03, to the nearest double. It serves one thread. */
final class PlainDecimal {
    /** With no more, it is the quotient of two exact numbers. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> ten * 10).limit(EXACT_DIGITS + 1).toArray();

    private final char mark;
    private double value;

    PlainDecimal(char mark) {
        this.mark = mark;
    }

    /** NaN unless the whole text is one. */
    double of(char[] text, int from, int to) {
        return scan(text, from, to, '\n') == to ? value : Double.NaN;
    }

    /** Where the finite decimal that starts at {@code from} ends, or -1 if none does. It ends at a separator, even one like its mark. */
    int scan(char[] text, int from, int to, char separator) {
        boolean negative = from < to && text[from] == '-';
        int first = negative ? from + 1 : from;
        int afterMark = -1;
        long whole = 0;
        int at = first;
        for (; at < to; at++) {
            char c = text[at];
            if (isDigit(c)) {
                whole = whole * 10 + c - '0';
            } else if (c == mark && afterMark < 0 && c != separator) {
                afterMark = at + 1;
            } else {
                break;
            }
        }
        int digits = at - first - (afterMark < 0 ? 0 : 1);
        if (digits == 0) {
            return -1;
        }
        int end = afterExponent(text, at, to);
        if (digits > EXACT_DIGITS || end > at) {
            return round(text, from, end);
        }
        double size = whole / TENS[afterMark < 0 ? 0 : at - afterMark];
        value = negative ? -size : size;
        return at;
    }

    /** Of the last scan that found one. */
    double value() {
        return value;
    }

    /** Returns as {@link #scan} does. */
    private int round(char[] text, int from, int end) {
        value = mark == '.'
                ? JavaDoubleParser.parseDouble(text, from, end - from)
                : JavaDoubleParser.parseDouble(new String(text, from, end - from).replace(mark, '.'));
        return Double.isInfinite(value) ? -1 : end;
    }

    /** A letter without digits after it is no part of the number. */
    private static int afterExponent(char[] text, int letter, int to) {
        if (letter == to || (text[letter] != 'e' && text[letter] != 'E')) {
            return letter;
        }
        int first = letter + 1 < to && (text[letter + 1] == '-' || text[letter + 1] == '+') ? letter + 2 : letter + 1;
        int at = first;
        while (at < to && isDigit(text[at])) {
            at++;
        }
        return at > first ? at : letter;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}

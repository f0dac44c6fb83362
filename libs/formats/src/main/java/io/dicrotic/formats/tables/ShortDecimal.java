package io.dicrotic.formats.tables;

import java.util.stream.DoubleStream;

/** Reads a decimal of up to 15 digits exactly, as the quotient of two exact numbers. It serves one thread. */
final class ShortDecimal {
    private static final int MOST_DIGITS = 15;
    private static final double[] TENS =
            DoubleStream.iterate(1, ten -> ten * 10).limit(MOST_DIGITS + 1).toArray();

    private final char mark;
    private double value;

    ShortDecimal(char mark) {
        this.mark = mark;
    }

    /** NaN unless the whole text is one. */
    double of(char[] text, int from, int to) {
        return scan(text, from, to, '\n') == to ? value : Double.NaN;
    }

    /** Where the decimal that starts at {@code from} ends, or -1 if none does. It ends at a separator, even one like its mark. */
    int scan(char[] text, int from, int to, char separator) {
        boolean negative = from < to && text[from] == '-';
        int first = negative ? from + 1 : from;
        int afterMark = -1;
        long whole = 0;
        int at = first;
        for (; at < to; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                whole = whole * 10 + c - '0';
            } else if (c == mark && afterMark < 0 && c != separator) {
                afterMark = at + 1;
            } else {
                break;
            }
        }
        int digits = at - first - (afterMark < 0 ? 0 : 1);
        if (digits == 0 || digits > MOST_DIGITS) {
            return -1;
        }
        double size = whole / TENS[afterMark < 0 ? 0 : at - afterMark];
        value = negative ? -size : size;
        return at;
    }

    /** Of the last scan that found one. */
    double value() {
        return value;
    }
}

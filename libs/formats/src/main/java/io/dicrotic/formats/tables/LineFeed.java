package io.dicrotic.formats.tables;

import java.io.IOException;
import java.io.Reader;

/** Gives a parser its text a line at a time, so that between its records a {@link PlainRow} can take lines past it. */
final class LineFeed extends Reader {
    private final Reader source;
    private final char[] buffer = new char[1 << 16];
    private int at;
    private int end;
    private char lastGiven = '\n';
    private long linesGiven;
    private long linesTaken;

    LineFeed(Reader source) {
        this.source = source;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, source.read(buffer));
            if (end == 0) {
                return -1;
            }
        }
        int count = 0;
        while (count < length && at < end && (count == 0 || lastGiven != '\n')) {
            char next = buffer[at++];
            linesGiven += lastGiven == '\n' || (lastGiven == '\r' && next != '\n') ? 1 : 0;
            into[offset + count++] = next;
            lastGiven = next;
        }
        return count;
    }

    /** Takes the next line if it has that form, and if the parser holds nothing beyond its record of this line of its own count. */
    boolean take(PlainRow form, char separator, long parsedLine) {
        int next = parsedLine == linesGiven && lastGiven == '\n' ? form.match(buffer, at, end, separator) : -1;
        if (next < 0) {
            return false;
        }
        at = next;
        linesTaken++;
        return true;
    }

    /** The parser's count of lines lacks these. */
    long linesTaken() {
        return linesTaken;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}

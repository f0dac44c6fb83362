package io.dicrotic.formats.tables;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's row as it was typed, with its line in the file. */
record Row(List<String> cells, long line) {
    /** Without spaces around it, no-break ones included; empty beyond the row's end. */
    String cell(int column) {
        return column < cells.size() ? cells.get(column).replace('\u00a0', ' ').strip() : "";
    }

    /** Up to its last filled cell. */
    int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    Stream<String> filled() {
        return IntStream.range(0, cells.size()).mapToObj(this::cell).filter(cell -> !cell.isEmpty());
    }
}

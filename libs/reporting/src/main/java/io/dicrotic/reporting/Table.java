package io.dicrotic.reporting;

import java.util.List;

/** A table of a report, as the terminal and the HTML file both show it. The caption may be empty. */
record Table(String caption, List<String> header, List<List<String>> rows) {
    Table(List<String> header, List<List<String>> rows) {
        this("", header, rows);
    }

    Table under(String text) {
        return new Table(text, header, rows);
    }

    String asText() {
        return (caption.isEmpty() ? "" : caption + "\n") + Text.table(header, rows);
    }
}

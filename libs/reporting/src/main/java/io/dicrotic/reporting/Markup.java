package io.dicrotic.reporting;

/** Keeps users' text text, in HTML and SVG. */
final class Markup {
    private Markup() {}

    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("\\p{Cntrl}", " ");
    }

    /** {@code opening} is the tag's name, with any fixed attributes. */
    static String element(String opening, String text) {
        return "<" + opening + ">" + escaped(text) + "</" + opening.split(" ", 2)[0] + ">";
    }
}

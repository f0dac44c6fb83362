package io.dicrotic.formats.arrays;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the variables of one struct or file say of the signals beside them.
 *
 * @param outerHz the rate that a struct around it gives, or NaN
 */
record Facts(Map<String, Value> variables, double outerHz) {
    private static final String RATE =
            "(?:fs|sr|srate|sfreq|fsamp(?:le)?|hz|(?:samp(?:le|ling)?)?(?:rate|freq(?:uency)?))(?:hz)?";
    private static final Pattern ANY_RATE = Pattern.compile(RATE);
    private static final Pattern LABELS =
            Pattern.compile("labels?|(?:channel|ch|sig|signal)?names|signame|channels|columns");
    private static final Pattern UNITS = Pattern.compile("units?");
    private static final Pattern SUBJECT = Pattern.compile("(?:subj|subject|patient)(?:id)?");

    /** That of one variable, as in {@code fs_ppg}, or else that of all. */
    double rateHz(String name) {
        String own = Pattern.quote(key(name));
        return number(Pattern.compile(RATE + own + "|" + own + RATE))
                .or(() -> number(ANY_RATE))
                .orElse(outerHz);
    }

    /** One for each of so many signals, or none. */
    List<String> labels(int count) {
        return lines(LABELS, count).filter(lines -> !lines.contains("")).orElse(List.of());
    }

    String unit(int signal, int count) {
        return lines(UNITS, count).map(lines -> lines.get(signal)).orElse("");
    }

    Optional<String> subject() {
        return lines(SUBJECT, 1)
                .map(lines -> lines.get(0))
                .filter(line -> !line.isEmpty())
                .or(() -> number(SUBJECT)
                        .map(id -> BigDecimal.valueOf(id).stripTrailingZeros().toPlainString()));
    }

    /** Empty unless it is one line of text. */
    static String lineOf(Value value) {
        return value instanceof Value.Text text && text.lines().size() == 1
                ? text.lines().get(0)
                : "";
    }

    /** NaN unless it is one number. */
    static double numberOf(Value value) {
        return value instanceof Numbers numbers && numbers.axes().length == 0 ? numbers.all()[0] : Double.NaN;
    }

    private Optional<Double> number(Pattern names) {
        return named(names).map(Facts::numberOf).filter(Double::isFinite).findFirst();
    }

    /** Text may be a matrix of characters, or cells of them. */
    private Optional<List<String>> lines(Pattern names, int count) {
        return named(names)
                .map(value -> value instanceof Value.Cells cells && cells.count() == count
                        ? IntStream.range(0, count)
                                .mapToObj(cells.cell())
                                .map(Facts::lineOf)
                                .toList()
                        : value instanceof Value.Text text ? text.lines() : List.<String>of())
                .filter(lines -> lines.size() == count)
                .findFirst();
    }

    private Stream<Value> named(Pattern names) {
        return variables.entrySet().stream()
                .filter(variable -> names.matcher(key(variable.getKey())).matches())
                .map(Map.Entry::getValue);
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
    }
}

package io.dicrotic.scoring.findings;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.reports.Finding;
import io.dicrotic.signal.Channel;
import io.dicrotic.signal.Kind;
import io.dicrotic.signal.Quantity;
import io.dicrotic.signal.attributes.Attributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** All the cases of one report, from which its findings are worked out in one way for every kind of method. */
public final class Ledger {
    private static final Map<String, String> TITLES = Map.of(
            "sbp", "SBP", "dbp", "DBP", "mean", "Mean", "highest", "Highest", "lowest", "Lowest", Finding.WAVE, "Wave");

    private final Map<Sheet.Measure, Sheet> sheets = new LinkedHashMap<>();

    /** For a measure of a wave. A continuous pressure is judged by its SBP and DBP, and any other wave as a whole. */
    public Sheet of(Channel target, String measure, Kind kind) {
        boolean pressure = target.quantity() == Quantity.PRESSURE;
        boolean whole = measure.equals(Finding.WAVE);
        return of(new Sheet.Measure(
                target.toString(),
                measure,
                requireNonNull(TITLES.get(measure)),
                target.quantity().unit(),
                (pressure && kind == Kind.CONTINUOUS) ? measure.endsWith("bp") : whole,
                pressure && !whole));
    }

    public Sheet ofAttribute(String name) {
        return of(new Sheet.Measure(name, "value", name, Attributes.unitOf(name), true, false));
    }

    /** {@code attributes} are by subject. Where there are several channels, each title names its own. */
    public List<Finding> findings(Map<String, Map<String, Double>> attributes) {
        boolean several =
                sheets.keySet().stream().map(Sheet.Measure::target).distinct().count() > 1;
        return sheets.values().stream()
                .map(sheet -> sheet.finding(attributes, several))
                .toList();
    }

    private Sheet of(Sheet.Measure measure) {
        return sheets.computeIfAbsent(measure, Sheet::new);
    }
}

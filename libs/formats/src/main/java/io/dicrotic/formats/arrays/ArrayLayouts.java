package io.dicrotic.formats.arrays;

import io.dicrotic.formats.FileInput;
import io.dicrotic.formats.Limits;
import io.dicrotic.formats.Names;
import io.dicrotic.formats.Notices;
import io.dicrotic.formats.channels.SignalName;
import io.dicrotic.formats.times.TimeAxis;
import io.dicrotic.signal.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the recordings among the variables of a MAT or NumPy file. docs/formats.md lists the layouts. */
public final class ArrayLayouts {
    /** The notice for recordings that were cut from people whom the file does not name. */
    public static final String NO_SUBJECTS =
            "No subjects are named, so each recording counts as another person. If some share one, join them with --subjects, or a test will flatter.";

    private static final double UCI_RATE_HZ = 125;
    private static final List<SignalName> UCI_ROWS =
            Stream.of("PPG", "ABP", "II").map(SignalName::of).toList();

    private final FileInput input;

    private ArrayLayouts(FileInput input) {
        this.input = input;
    }

    public static void read(FileInput input, Map<String, Value> variables) {
        if (PulseDb.read(input, variables)) {
            return;
        }
        Scope file = new Scope(input, new Facts(variables, Double.NaN), 0);
        if (!new ArrayLayouts(input).walk(file, input.recordingName(), 0)) {
            throw new InputException(
                    input.name() + " holds no signal, which is an array of real numbers in one to three dimensions"
                            + (file.others().isEmpty() ? "." : ". It has " + Notices.some(file.others()) + "."));
        }
    }

    /** Returns whether it found a recording. */
    private boolean walk(Scope scope, String name, int depth) {
        // Beside a channel, cells and structs are annotations. Beside recordings in cells, plain arrays are their ages
        // and the like.
        if (!scope.hasChannel() && walkCollections(scope, name, depth)) {
            return true;
        }
        boolean found = scope.pass(name);
        if (found && depth > 0 && !scope.namesItsSubject()) {
            input.notice(NO_SUBJECTS);
        }
        return found;
    }

    /** Collections of one length run side by side, as ppg{i} and abp{i} do. */
    private boolean walkCollections(Scope scope, String name, int depth) {
        Map<Integer, List<Scope.Many>> byCount = scope.collections().stream()
                .collect(Collectors.groupingBy(Scope.Many::count, LinkedHashMap::new, Collectors.toList()));
        boolean found = false;
        for (List<Scope.Many> together : byCount.values()) {
            Scope.Many first = together.get(0);
            Limits.requireRecordings(input.name(), first.count());
            for (int i = 0; i < first.count(); i++) {
                Map<String, Value> element = new LinkedHashMap<>();
                for (Scope.Many many : together) {
                    element.put(many.name(), many.element().apply(i));
                }
                String own = name + (byCount.size() > 1 ? "-" + first.name() : "") + "-" + (i + 1);
                found |= passUci(element, own, first.rateHz())
                        || walk(new Scope(input, new Facts(element, first.rateHz()), depth + 1), own, depth + 1);
            }
        }
        return found;
    }

    /** The Cuff-Less Blood Pressure Estimation set of the UCI repository (Kachuee et al., 2015). Returns whether this is one of its cells. */
    private boolean passUci(Map<String, Value> element, String name, double statedHz) {
        Map.Entry<String, Value> cell = element.entrySet().iterator().next();
        if (element.size() > 1
                || !(cell.getValue() instanceof Numbers matrix)
                || matrix.shape().length != 2
                || matrix.shape()[0] != UCI_ROWS.size()
                || matrix.shape()[1] <= UCI_ROWS.size()
                || SignalName.of(cell.getKey()).channel(input.options()).isPresent()) {
            return false;
        }
        double rateHz = Double.isNaN(statedHz) ? input.options().rateOr(UCI_RATE_HZ) : statedHz;
        input.notice("Cells of three rows are read as in the UCI cuff-less set: PPG, ABP and ECG, at "
                + Names.plain(rateHz) + " Hz. --channel and --rate say otherwise.");
        input.notice(NO_SUBJECTS);
        input.found(
                name,
                name,
                0,
                new ArraySignals(Stack.of(matrix, false), UCI_ROWS, rateHz).read(0, TimeAxis.even(rateHz), input));
        return true;
    }
}

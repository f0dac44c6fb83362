package io.dicrotic.formats;

import io.dicrotic.formats.export.ExportFormat;
import io.dicrotic.formats.pwdb.PwdbFormat;
import io.dicrotic.formats.tables.WaveTableFormat;
import io.dicrotic.formats.wfdb.WfdbFormat;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one reading path: from files of any known format to recordings. */
public final class Recordings {
    private static final List<Format> FORMATS =
            List.of(new PwdbFormat(), new WfdbFormat(), new ExportFormat(), new WaveTableFormat());
    private static final int MOST_REASONS_SHOWN = 3;

    private Recordings() {}

    /**
     * What the files held beside their recordings.
     *
     * @param skipped why each file or recording that was left out could not be used
     * @param attributes by subject
     */
    public record Rest(
            List<String> skipped,
            Map<String, Map<String, Double>> attributes,
            boolean simulated,
            Set<String> licences) {}

    /** Reads every recording. A bad one is skipped and named; it is an error only if none is left. */
    public static Rest read(SourceFiles files, ReadOptions options, Consumer<Recording> consumer) {
        Tally tally = new Tally(recording -> consumer.accept(options.beats() ? recording.asOneBeat() : recording));
        List<Predicate<String>> claims =
                FORMATS.stream().map(format -> format.claims(files)).toList();
        for (String name : files.byName().keySet()) {
            Optional<Format> format = IntStream.range(0, FORMATS.size())
                    .filter(i -> claims.get(i).test(name))
                    .mapToObj(FORMATS::get)
                    .findFirst();
            if (format.isPresent()) {
                tally.folder = SourceFiles.siblingName(name, "");
                try {
                    format.get().read(name, files, options, tally);
                } catch (InputException e) {
                    tally.skip(e.getMessage());
                } catch (IOException e) {
                    throw new UncheckedIOException("Could not read " + name, e);
                }
            }
        }
        if (tally.names.isEmpty()) {
            throw tally.skipped.isEmpty() ? noRecordings("The upload") : noneReadable(tally.skipped);
        }
        return new Rest(tally.skipped, tally.attributes, tally.simulated, tally.licences);
    }

    /** Treats recordings that came without files in the same way, and returns why any was skipped. */
    public static List<String> pass(List<Recording> recordings, Consumer<Recording> consumer) {
        Tally tally = new Tally(consumer);
        recordings.forEach(tally::accept);
        if (tally.names.isEmpty()) {
            throw noneReadable(tally.skipped);
        }
        return tally.skipped;
    }

    static Optional<Format> formatOf(String fileName) {
        return FORMATS.stream()
                .filter(format -> format.accepts(fileName.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    static InputException noRecordings(String place) {
        return new InputException(place + " holds no recordings. Dicrotic reads "
                + FORMATS.stream().map(Format::description).collect(Collectors.joining(", ")) + ".");
    }

    private static InputException noneReadable(List<String> reasons) {
        if (reasons.size() == 1) {
            return new InputException(reasons.get(0));
        }
        // The rest of a thousand beats in the wrong unit would only repeat the first one's reason.
        int shown = reasons.size() > MOST_REASONS_SHOWN ? 1 : reasons.size();
        int more = reasons.size() - shown;
        return new InputException("No recording could be used. "
                + reasons.stream().limit(shown).collect(Collectors.joining(" "))
                + (more > 0 ? " And " + more + " more." : ""));
    }

    private static final class Tally implements RecordingSink {
        private final Consumer<Recording> consumer;
        private final Set<String> names = new HashSet<>();
        private final List<String> skipped = new ArrayList<>();
        private final Map<String, Map<String, Double>> attributes = new LinkedHashMap<>();
        private final Set<String> licences = new LinkedHashSet<>();
        private final Map<String, String> describedIn = new HashMap<>();
        private String folder = "";
        private boolean simulated;

        Tally(Consumer<Recording> consumer) {
            this.consumer = consumer;
        }

        @Override
        public void accept(Recording recording) {
            if (names.contains(recording.name())) {
                skip("A second recording is named " + recording.name() + ". Rename it to include it.");
                return;
            }
            try {
                Names.require("The recording name", recording.name());
                Names.require("The subject name", recording.subject());
                consumer.accept(recording);
                names.add(recording.name());
            } catch (InputException e) {
                skip(e.getMessage());
            }
        }

        @Override
        public void skip(String reason) {
            skipped.add(Names.printable(reason));
        }

        @Override
        public void describe(String subject, Map<String, Double> given) {
            // Of two cohorts with the same numbers the first one's recordings are kept, and so must its attributes be.
            if (describedIn.computeIfAbsent(subject, unused -> folder).equals(folder)) {
                attributes.computeIfAbsent(subject, unused -> new TreeMap<>()).putAll(given);
            }
        }

        @Override
        public void declare(boolean ofSimulations, @Nullable String terms) {
            simulated |= ofSimulations;
            Optional.ofNullable(terms).ifPresent(licences::add);
        }
    }
}

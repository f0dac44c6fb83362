package io.dicrotic.formats;

import io.dicrotic.formats.tables.WaveTableFormat;
import io.dicrotic.formats.wfdb.WfdbFormat;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The one reading path: from files of any known format to recordings. */
public final class Recordings {
    private static final List<Format> FORMATS = List.of(new WfdbFormat(), new WaveTableFormat());
    private static final int MOST_REASONS_SHOWN = 3;

    private Recordings() {}

    /** Reads every recording. A bad one is skipped and named; it is an error only if none is left. */
    public static List<String> read(SourceFiles files, ReadOptions options, Consumer<Recording> consumer) {
        Tally tally = new Tally(consumer);
        for (String name : files.byName().keySet()) {
            Optional<Format> format = formatOf(name);
            if (format.isPresent()) {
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
        return tally.skipped;
    }

    static Optional<Format> formatOf(String fileName) {
        return FORMATS.stream()
                .filter(format -> format.accepts(fileName.toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    static InputException noRecordings(String place) {
        return new InputException(place + " holds no recordings. Dicrotic reads "
                + FORMATS.stream().map(Format::description).collect(Collectors.joining(" and ")) + ".");
    }

    private static InputException noneReadable(List<String> reasons) {
        if (reasons.size() == 1) {
            return new InputException(reasons.get(0));
        }
        int more = reasons.size() - MOST_REASONS_SHOWN;
        return new InputException("No recording could be used. "
                + reasons.stream().limit(MOST_REASONS_SHOWN).collect(Collectors.joining(" "))
                + (more > 0 ? " And " + more + " more." : ""));
    }

    private static final class Tally implements RecordingSink {
        private final Consumer<Recording> consumer;
        private final Set<String> names = new HashSet<>();
        private final List<String> skipped = new ArrayList<>();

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
    }
}

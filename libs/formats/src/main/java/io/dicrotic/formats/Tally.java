package io.dicrotic.formats;

import io.dicrotic.signal.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands on what the formats find, and keeps account of the rest. */
final class Tally implements RecordingSink {
    private static final int MOST_REASONS_SHOWN = 3;

    private final BiConsumer<Found, Consumer<String>> consumer;
    private final Set<String> names = new HashSet<>();
    private final List<String> skipped = new ArrayList<>();
    private final Notices notices = new Notices();
    private final Map<String, Map<String, Double>> attributes = new LinkedHashMap<>();
    private final Set<String> licences = new LinkedHashSet<>();
    private final Map<String, String> describedIn = new HashMap<>();
    private String folder = "";
    private boolean simulated;

    /** The consumer gets each recording, and somewhere to put its notices. */
    Tally(BiConsumer<Found, Consumer<String>> consumer) {
        this.consumer = consumer;
    }

    void begin(String fileName) {
        folder = SourceFiles.siblingName(fileName, "");
    }

    /** Bad input if no recording could be used. */
    Recordings.Rest rest() {
        if (names.isEmpty()) {
            throw skipped.isEmpty() ? Recordings.noRecordings("The input") : noneReadable();
        }
        return new Recordings.Rest(skipped, notices.list(), attributes, simulated, licences);
    }

    @Override
    public void accept(Found recording) {
        if (names.contains(recording.name())) {
            skip("A second recording is named " + recording.name() + ". Rename it to include it.");
            return;
        }
        List<String> own = new ArrayList<>();
        try {
            Names.require("The recording name", recording.name());
            Names.require("The subject name", recording.subject());
            consumer.accept(recording, own::add);
            names.add(recording.name());
            own.forEach(text -> notice(recording.source(), text));
        } catch (InputException e) {
            // A notice may hold the cause, such as a pressure that was left aside for its unit.
            own.add(0, e.getMessage());
            skip(String.join(" ", own));
        }
    }

    @Override
    public void skip(String reason) {
        skipped.add(Names.printable(reason));
    }

    @Override
    public void notice(String source, String text) {
        notices.add(source, text);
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

    private InputException noneReadable() {
        if (skipped.size() == 1) {
            return new InputException(skipped.get(0));
        }
        // The rest of a thousand beats in the wrong unit would only repeat the first one's reason.
        int shown = skipped.size() > MOST_REASONS_SHOWN ? 1 : skipped.size();
        int more = skipped.size() - shown;
        return new InputException("No recording could be used. " + String.join(" ", skipped.subList(0, shown))
                + (more > 0 ? " And " + more + " more." : ""));
    }
}

package io.dicrotic.formats;

import static java.util.Objects.requireNonNull;

import io.dicrotic.signal.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The files to read, by relative name. Readers reach companion files only through this set, so that no name in a header
 * or an upload can lead anywhere else on the disk.
 */
public final class SourceFiles {
    public static final int MOST_FILES = 100_000;

    private final SortedMap<String, Path> files = new TreeMap<>();

    private final Map<String, Integer> namesakes = new HashMap<>();

    /** Adds a file under a relative name with forward slashes. */
    public void add(String name, Path file) {
        if (files.size() >= MOST_FILES) {
            throw new InputException("There are more than 100,000 files. Split them into several datasets.");
        }
        Path earlier = files.putIfAbsent(name, file);
        if (earlier == null) {
            namesakes.merge(base(name), 1, Integer::sum);
        }
        if (earlier != null && !earlier.equals(file)) {
            throw new InputException("Two files are named " + name + ". Rename one of them.");
        }
    }

    public SortedMap<String, Path> byName() {
        return Collections.unmodifiableSortedMap(files);
    }

    public InputStream open(String name) throws IOException {
        return Files.newInputStream(requireNonNull(files.get(name)));
    }

    /** The file that {@code name} refers to from the folder of the file {@code beside}. */
    public Optional<Path> sibling(String beside, String name) {
        return Optional.ofNullable(files.get(siblingName(beside, name)));
    }

    public static String siblingName(String beside, String name) {
        return beside.substring(0, beside.lastIndexOf('/') + 1) + name;
    }

    /** A file's name without its ending; with its folder too where another folder has a file of that name. */
    public String recordingName(String name) {
        return Names.composed(namesakes.getOrDefault(base(name), 0) > 1 ? siblingName(name, stem(name)) : stem(name));
    }

    /** A name without its folders. */
    public static String base(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    static String stem(String name) {
        String base = base(name).replaceFirst("(?i)(?<=.)\\.gz$", "");
        return base.lastIndexOf('.') > 0 ? base.substring(0, base.lastIndexOf('.')) : base;
    }
}

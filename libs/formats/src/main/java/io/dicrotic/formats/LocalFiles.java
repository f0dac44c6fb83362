package io.dicrotic.formats;

import io.dicrotic.signal.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers the files to read from the paths that a user names. */
public final class LocalFiles {
    private LocalFiles() {}

    /**
     * The recordings at or below some paths, with their companion files.
     *
     * @param excluded files that are not recordings although they lie among them, such as an attribute table
     */
    public static SourceFiles collect(List<Path> paths, List<Path> excluded) {
        SourceFiles files = new SourceFiles();
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            try {
                Map<String, Path> found = Files.isDirectory(path) ? inFolder(path, excluded) : single(path);
                if (found.isEmpty()) {
                    throw Recordings.noRecordings(path.toString());
                }
                for (Map.Entry<String, Path> file : found.entrySet()) {
                    add(files, file.getKey(), file.getValue().toAbsolutePath().normalize());
                }
            } catch (IOException | UncheckedIOException e) {
                throw new InputException(path + " cannot be read: " + e.getMessage(), e);
            }
        }
        return files;
    }

    private static Map<String, Path> single(Path path) {
        // WFDB tools name a record without an ending, and users may pick its signal file.
        Path header = path.resolveSibling(SourceFiles.stem(String.valueOf(path.getFileName())) + ".hea");
        Path file = isRecording(path) || !Files.isRegularFile(header) ? path : header;
        if (!Files.exists(file)) {
            throw new InputException(path + " does not exist.");
        }
        return isRecording(file) ? Map.of(String.valueOf(file.getFileName()), file) : Map.of();
    }

    private static Map<String, Path> inFolder(Path folder, List<Path> excluded) throws IOException {
        Set<Path> unwanted =
                excluded.stream().map(path -> path.toAbsolutePath().normalize()).collect(Collectors.toSet());
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            Map<String, Path> found = new TreeMap<>();
            all.filter(file -> isRecording(file) && Files.isRegularFile(file))
                    .filter(file -> !unwanted.contains(file.toAbsolutePath().normalize()))
                    .forEach(file ->
                            found.put(folder.relativize(file).toString().replace(File.separatorChar, '/'), file));
            found.keySet().removeIf(name -> name.startsWith(".") || name.contains("/."));
            return found;
        }
    }

    private static boolean isRecording(Path file) {
        return Recordings.formatOf(String.valueOf(file.getFileName())).isPresent();
    }

    private static void add(SourceFiles files, String name, Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw new IOException("no permission to read " + name);
        }
        files.add(name, file);
        for (String companion : Recordings.formatOf(name).orElseThrow().companions(name, file)) {
            Path beside = file.resolveSibling(companion);
            if (Files.isRegularFile(beside)) {
                files.add(SourceFiles.siblingName(name, companion), beside);
            }
        }
    }
}

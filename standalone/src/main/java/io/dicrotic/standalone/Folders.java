package io.dicrotic.standalone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Clears what a crash may have left behind. */
final class Folders {
    private Folders() {}

    /** Leaves the folder existing and empty. */
    static void empty(Path folder) throws IOException {
        List<Path> inside;
        try (Stream<Path> all = Files.walk(Files.createDirectories(folder))) {
            inside = all.skip(1).sorted(Comparator.reverseOrder()).toList();
        }
        for (Path path : inside) {
            Files.deleteIfExists(path);
        }
    }
}

package io.dicrotic.home;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Keeps the home in order across crashes. */
public final class Folders {
    private Folders() {}

    /** Leaves the folder existing and empty. */
    public static void empty(Path folder) throws IOException {
        List<Path> inside;
        try (Stream<Path> all = Files.walk(Files.createDirectories(folder))) {
            inside = all.skip(1).sorted(Comparator.reverseOrder()).toList();
        }
        for (Path path : inside) {
            Files.deleteIfExists(path);
        }
    }

    /** Writes a file that only its owner may read, whole or not at all. */
    public static void writePrivately(Path file, String text) throws IOException {
        Path draft = Files.createTempFile(requireNonNull(file.getParent()), "draft", "");
        Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Returns once a file, or a folder's list of files, is on the disk. */
    public static void flush(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        }
    }
}

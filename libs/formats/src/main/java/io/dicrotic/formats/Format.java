package io.dicrotic.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** A kind of file that holds recordings. */
public interface Format {
    /** How messages name it, with its file ending. */
    String description();

    boolean accepts(String fileName);

    /** Which of these files it reads. The first format to claim a file has it. */
    default Predicate<String> claims(SourceFiles files) {
        return name -> accepts(name.toLowerCase(Locale.ROOT));
    }

    /** The names of the files in the same folder that must travel with this one. */
    default List<String> companions(String fileName, Path file) throws IOException {
        return List.of();
    }

    /** Passes on each recording of a file, or the reason why it cannot be read. */
    void read(String fileName, SourceFiles files, ReadOptions options, RecordingSink sink) throws IOException;
}

package io.dicrotic.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A kind of file that holds recordings. */
public interface Format {
    /** How messages name it, with its file ending. */
    String description();

    boolean accepts(String fileName);

    /** The names of the files in the same folder that must travel with this one. */
    default List<String> companions(String fileName, Path file) throws IOException {
        return List.of();
    }

    /** Passes on each recording of a file, or the reason why it cannot be read. */
    void read(String fileName, SourceFiles files, ReadOptions options, RecordingSink sink) throws IOException;
}

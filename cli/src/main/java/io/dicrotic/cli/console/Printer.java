package io.dicrotic.cli.console;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.Json;
import io.dicrotic.api.Page;
import io.dicrotic.reporting.Text;
import io.dicrotic.signal.InputException;
import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's result goes, and in which form. */
public final class Printer {
    @Option(names = "--json", description = "Print the REST resource as JSON.", order = 100)
    private boolean json;

    private @Nullable Path file;

    /** Checked now, so that no long work is done for a result that cannot be written. */
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result to a file.",
            order = 101)
    void setFile(Path given) {
        Path folder = given.toAbsolutePath().getParent();
        if (Files.isDirectory(given)
                || folder == null
                || !Files.isDirectory(folder)
                || !Files.isWritable(Files.exists(given) ? given : folder)) {
            throw new InputException(
                    given + " cannot be written: it must be a file in a folder that exists and that you may write to.");
        }
        file = given;
    }

    /** For a result that is no text: this file, unless {@code -o} named another. */
    public Path orInto(Path usual) {
        if (file == null) {
            setFile(usual);
        }
        return requireNonNull(file);
    }

    /** That of the file to write, in lower case; empty if there is none. */
    public String extension() {
        return file == null
                ? ""
                : FilenameUtils.getExtension(String.valueOf(file.getFileName())).toLowerCase(Locale.ROOT);
    }

    public boolean wantsJson() {
        return json;
    }

    /** Refuses to overwrite one of the command's own inputs. */
    public void requireNotAmong(Collection<Path> inputs) throws IOException {
        for (Path input : inputs) {
            if (file != null && Files.exists(file) && Files.isSameFile(file, input)) {
                throw new InputException(
                        file + " is one of the inputs, and would be overwritten. Choose another with -o.");
            }
        }
    }

    public void print(Object resource, Supplier<String> text) throws IOException {
        if (json) {
            printJson(resource);
        } else {
            printText(text.get());
        }
    }

    public void printJson(Object resource) throws IOException {
        printText(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(resource) + "\n");
    }

    public void printText(String text) throws IOException {
        copy(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    public <T> void printList(List<T> items, List<String> header, Function<T, List<String>> row) throws IOException {
        print(
                new Page<>(items, null),
                () -> Text.table(header, items.stream().map(row).toList()));
    }

    public void copy(InputStream content) throws IOException {
        try (content) {
            write(content::transferTo);
        }
    }

    /** A result that is written as it is made. */
    public interface Result {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Unlike {@code System.out}, it stops when the disk is full or the reader has gone. */
    public void write(Result result) throws IOException {
        try (OutputStream out = file == null
                ? CloseShieldOutputStream.wrap(new FileOutputStream(FileDescriptor.out))
                : Files.newOutputStream(file)) {
            result.writeTo(out);
        }
    }
}

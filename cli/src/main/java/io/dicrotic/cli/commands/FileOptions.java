package io.dicrotic.cli.commands;

import io.dicrotic.cli.client.Multipart;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.signal.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that read recordings. */
final class FileOptions {
    @Option(
            names = "--channel",
            paramLabel = "CHANNEL=LABEL",
            description = "Say which signal holds a channel, as in ppg@finger=IR.")
    private List<String> channels = new ArrayList<>();

    @Option(names = "--rate", paramLabel = "HZ", description = "The sampling rate of a table that has no time column.")
    private @Nullable Double rate;

    /** A form with these options and the files. It checks what it can before anything is started or sent. */
    Multipart form(SourceFiles files, String afterwards) {
        ReadOptions.parse(channels, rate);
        Multipart form = new Multipart(afterwards);
        channels.forEach(channel -> form.addField("channel", channel));
        if (rate != null) {
            form.addField("rate", rate);
        }
        files.byName().forEach((name, file) -> form.addFile("files", name, file));
        return form;
    }

    static Path readable(Path file) {
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw new InputException(file + " does not exist, or is not a file that you may read.");
        }
        return file;
    }
}

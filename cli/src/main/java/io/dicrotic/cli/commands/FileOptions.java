package io.dicrotic.cli.commands;

import io.dicrotic.cli.client.Multipart;
import io.dicrotic.formats.LocalFiles;
import io.dicrotic.formats.ReadOptions;
import io.dicrotic.formats.SourceFiles;
import io.dicrotic.signal.InputException;
import io.dicrotic.signal.calibration.Cuff;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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

    @Option(names = "--beats", description = "Each recording is one beat, from its foot to the next.")
    private boolean beats;

    @Option(
            names = "--cuff",
            paramLabel = "SBP/DBP",
            description = "Scale uncalibrated pressures, such as tonometry in volts, to this reading.")
    private List<String> cuffs = new ArrayList<>();

    @Option(
            names = "--cuff-file",
            paramLabel = "FILE",
            description = "The same for each recording: a table of recording,sbp,dbp or subject,sbp,dbp.")
    private @Nullable Path cuffFile;

    @Option(
            names = "--attributes",
            paramLabel = "FILE",
            description = "A table of subject, then a column of numbers for each attribute.")
    private @Nullable Path attributes;

    /** The recordings among some paths. The cuff and attribute tables and the {@code otherTables} may lie there too, and are none. */
    SourceFiles collect(List<Path> paths, @Nullable Path... otherTables) {
        if (paths.isEmpty() && attributes == null) {
            throw new InputException("Name at least one PATH: a file or a folder to read.");
        }
        return LocalFiles.collect(
                paths,
                Stream.concat(Stream.of(cuffFile, attributes), Arrays.stream(otherTables))
                        .filter(Objects::nonNull)
                        .toList());
    }

    /** A form with these options and the files. It checks what it can before anything is started or sent. */
    Multipart form(SourceFiles files, String afterwards) {
        ReadOptions.parse(channels, rate);
        Multipart form = new Multipart(afterwards);
        channels.forEach(channel -> form.addField("channel", channel));
        if (rate != null) {
            form.addField("rate", rate);
        }
        if (beats) {
            form.addField("beats", true);
        }
        cuffs.forEach(Cuff::parse);
        cuffs.forEach(cuff -> form.addField("cuff", cuff));
        attach(form, "cuffFile", cuffFile);
        attach(form, "attributes", attributes);
        files.byName().forEach((name, file) -> form.addFile("files", name, file));
        return form;
    }

    /** Adds the file that an option names, if it was given. */
    static void attach(Multipart form, String part, @Nullable Path file) {
        if (file != null) {
            form.addFile(part, String.valueOf(file.getFileName()), readable(file));
        }
    }

    static Path readable(Path file) {
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw new InputException(file + " does not exist, or is not a file that you may read.");
        }
        return file;
    }
}

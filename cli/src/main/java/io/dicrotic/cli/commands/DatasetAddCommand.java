package io.dicrotic.cli.commands;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Multipart;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.cli.console.ResourceText;
import io.dicrotic.formats.LocalFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dicrotic dataset add}. */
@Command(
        name = "add",
        description = "Register recordings as a dataset: WFDB records or wave tables, as files or folders.")
final class DatasetAddCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "NAME", description = "The new dataset's name.")
    private String name;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "Files or folders.")
    private List<Path> paths;

    @Option(
            names = "--subjects",
            paramLabel = "FILE",
            description = "A table of recording,subject. Otherwise each recording is its own subject.")
    private @Nullable Path subjects;

    @Option(
            names = "--attributes",
            paramLabel = "FILE",
            description = "A table of subject, then a column of numbers for each attribute.")
    private @Nullable Path attributes;

    @Option(names = "--simulated", description = "These recordings are not from people. Reports will say so.")
    private boolean simulated;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private Printer printer;

    @Override
    public Integer call() throws IOException {
        Multipart form = fileOptions.form(
                LocalFiles.collect(
                        paths,
                        Stream.of(subjects, attributes).filter(Objects::nonNull).toList()),
                "Reading and screening ...");
        form.addField("name", name);
        form.addField("origin", simulated ? Dataset.SIMULATED : Dataset.MEASURED);
        if (subjects != null) {
            form.addFile("subjects", String.valueOf(subjects.getFileName()), FileOptions.readable(subjects));
        }
        if (attributes != null) {
            form.addFile("attributes", String.valueOf(attributes.getFileName()), FileOptions.readable(attributes));
        }
        Api api = Platform.connect();
        Dataset dataset = api.read(api.upload("/datasets", Api.JSON, form), Dataset.class);
        dataset.notices().forEach(System.err::println);
        printer.print(dataset, () -> ResourceText.of(dataset));
        return 0;
    }
}

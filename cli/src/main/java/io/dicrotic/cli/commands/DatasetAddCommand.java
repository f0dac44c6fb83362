package io.dicrotic.cli.commands;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Multipart;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.cli.console.ResourceText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dicrotic dataset add}. */
@Command(
        name = "add",
        description = "Register a dataset: recordings in any format that inspect reads, or an attribute table.")
final class DatasetAddCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "NAME", description = "The new dataset's name.")
    private String name;

    @Parameters(
            index = "1..*",
            arity = "0..*",
            paramLabel = "PATH",
            description = "Files or folders. None, if --attributes is all there is.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--subjects",
            paramLabel = "FILE",
            description = "A table of recording,subject. Otherwise each recording is its own subject.")
    private @Nullable Path subjects;

    @Option(
            names = "--simulated",
            negatable = true,
            description =
                    "Whether these recordings are not from people, which reports say. Default: what the files say.")
    private @Nullable Boolean simulated;

    @Option(names = "--licence", paramLabel = "TEXT", description = "The terms of the data, which an export passes on.")
    private @Nullable String licence;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private Printer printer;

    @Override
    public Integer call() throws IOException {
        Multipart form = fileOptions.form(fileOptions.collect(paths, subjects), "Reading and screening ...");
        form.addField("name", name);
        if (simulated != null) {
            form.addField("origin", simulated ? Dataset.SIMULATED : Dataset.MEASURED);
        }
        form.addField("licence", licence);
        FileOptions.attach(form, "subjects", subjects);

        Api api = Platform.connect();
        Dataset dataset = api.read(api.upload("/datasets", Api.JSON, form), Dataset.class);
        dataset.notices().forEach(System.err::println);
        printer.print(dataset, () -> ResourceText.of(dataset));
        return 0;
    }
}

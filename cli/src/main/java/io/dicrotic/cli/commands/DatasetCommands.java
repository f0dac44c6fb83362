package io.dicrotic.cli.commands;

import io.dicrotic.api.datasets.Dataset;
import io.dicrotic.api.datasets.RecordingInfo;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.cli.console.ResourceText;
import io.dicrotic.reporting.Text;
import java.io.IOException;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dicrotic dataset}. */
@Command(
        name = "dataset",
        description = "Register, simulate, browse and export datasets.",
        subcommands = {DatasetAddCommand.class, DatasetSimulateCommand.class, DatasetExportCommand.class})
public final class DatasetCommands {
    @Command(description = "List the datasets.")
    void list(@Mixin Printer printer) throws IOException {
        printer.printList(
                Platform.connect().list("/datasets", Dataset.class),
                Text.row("Name", "Kind", "Recordings", "Subjects", "Usable", "Origin", "Registered"),
                dataset -> Text.row(
                        dataset.name(),
                        dataset.kind(),
                        dataset.recordings(),
                        dataset.subjects(),
                        Text.percent((double) dataset.quality().usable()
                                / Math.max(1, dataset.quality().windows())),
                        dataset.origin(),
                        Text.time(dataset.createdAt())));
    }

    @Command(description = "Show a dataset, with what screening rejected and why.")
    void show(@Parameters(paramLabel = "NAME") String name, @Mixin Printer printer) throws IOException {
        Dataset dataset = Platform.connect().get(Api.route("datasets", name), Dataset.class);
        printer.print(
                dataset,
                () -> ResourceText.of(dataset)
                        + dataset.notices().stream()
                                .map(notice -> notice + "\n")
                                .collect(Collectors.joining()));
    }

    @Command(description = "List a dataset's recordings, each with its screening.")
    void recordings(@Parameters(paramLabel = "NAME") String name, @Mixin Printer printer) throws IOException {
        printer.printList(
                Platform.connect().list(Api.route("datasets", name, "recordings"), RecordingInfo.class),
                Text.row("Recording", "Subject", "Length", "Windows", "Usable", "Rejected"),
                recording -> Text.row(
                        recording.id(),
                        recording.subject(),
                        recording.durationSeconds() < 10
                                ? Text.number(recording.durationSeconds(), 3) + " s"
                                : Text.duration(recording.durationSeconds()),
                        recording.quality().windows(),
                        recording.quality().usable(),
                        Text.counts(recording.quality().rejected())));
    }

    @Command(description = "Delete a dataset that no run or report uses.")
    void delete(@Parameters(paramLabel = "NAME") String name) {
        Platform.connect().delete(Api.route("datasets", name));
        System.out.println("The dataset " + name + " is deleted.");
    }
}

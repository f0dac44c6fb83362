package io.dicrotic.cli.commands;

import static java.util.Objects.requireNonNull;

import io.dicrotic.api.training.Experiment;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.reporting.Text;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dicrotic experiment}. */
@Command(name = "experiment", description = "Browse the groups of runs.")
public final class ExperimentCommands {
    @Command(description = "List the experiments. 'train --experiment' makes one.")
    void list(@Mixin Printer printer) throws IOException {
        printer.printList(
                Platform.connect().list("/experiments", Experiment.class),
                Text.row("Name", "Created"),
                experiment -> Text.row(experiment.name(), Text.time(requireNonNull(experiment.createdAt()))));
    }
}

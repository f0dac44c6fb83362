package io.dicrotic.cli.commands;

import io.dicrotic.cli.console.Printer;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dicrotic train}. */
@Command(name = "train", description = "Train a new version of a model, wait for it, and print its report's summary.")
public final class TrainCommand implements Callable<Integer> {
    @Mixin
    private TrainOptions options;

    @Mixin
    private Printer printer;

    @Override
    public Integer call() throws IOException {
        return options.submit("/runs", options.request(null, null, null, null), printer);
    }
}

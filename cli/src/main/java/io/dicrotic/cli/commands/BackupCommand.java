package io.dicrotic.cli.commands;

import io.dicrotic.cli.client.Platform;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code dicrotic backup}. */
@Command(
        name = "backup",
        description = "Write all of the home's data to one file. A running platform pauses meanwhile.")
public final class BackupCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A new zip file. It is not encrypted.")
    private Path file;

    @Override
    public void run() {
        Platform.local().backUp(file);
        System.out.println("Wrote " + file + ".");
    }
}

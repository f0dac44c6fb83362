package io.dicrotic.cli.commands;

import io.dicrotic.cli.client.Platform;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code dicrotic restore}. */
@Command(name = "restore", description = "Fill a new home from a backup.")
public final class RestoreCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "What 'dicrotic backup' wrote.")
    private Path file;

    @Override
    public void run() {
        Platform.local().restore(FileOptions.readable(file));
        System.out.println("Restored. 'dicrotic up' starts the platform.");
    }
}

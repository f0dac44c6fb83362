package io.dicrotic.cli.commands;

import io.dicrotic.api.access.AuditEntry;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.reporting.Text;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dicrotic audit}. */
@Command(name = "audit", description = "List who changed what, newest first. For admins.")
public final class AuditCommand implements Callable<Integer> {
    @Option(names = "--caller", paramLabel = "NAME", description = "Only this user's entries.")
    private String caller = "";

    @Mixin
    private Printer printer;

    @Override
    public Integer call() throws IOException {
        printer.printList(
                Platform.connect().list("/audit?caller=" + Api.encode(caller), AuditEntry.class),
                Text.row("Time", "Who", "Request", "Status", "Made"),
                entry -> Text.row(
                        Text.time(entry.time()),
                        entry.caller(),
                        entry.method() + " " + entry.path(),
                        entry.status() == null ? "-" : entry.status(),
                        Objects.requireNonNullElse(entry.created(), "")));
        return 0;
    }
}

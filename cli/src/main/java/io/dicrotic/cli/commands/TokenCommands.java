package io.dicrotic.cli.commands;

import io.dicrotic.api.access.ApiToken;
import io.dicrotic.api.access.TokenRequest;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.reporting.Text;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dicrotic token}. */
@Command(name = "token", description = "Make, list and revoke API tokens. For admins.")
public final class TokenCommands {
    @Command(description = "Make a token and print it. It cannot be shown again.")
    void create(
            @Parameters(paramLabel = "NAME", description = "Whose it is, for the audit log.") String name,
            @Option(
                            names = "--role",
                            paramLabel = "viewer|editor|admin",
                            defaultValue = "viewer",
                            description = "Default: viewer.")
                    String role,
            @Mixin Printer printer)
            throws IOException {
        ApiToken token = Platform.connect().send("POST", "/tokens", new TokenRequest(name, role), ApiToken.class);
        printer.print(token, () -> token.secret() + "\n");
    }

    @Command(description = "List the tokens.")
    void list(@Mixin Printer printer) throws IOException {
        printer.printList(
                Platform.connect().list("/tokens", ApiToken.class),
                Text.row("Name", "Role", "Made"),
                token -> Text.row(token.name(), token.role().label(), Text.time(token.createdAt())));
    }

    @Command(description = "Revoke a token, and end its logins.")
    void revoke(@Parameters(paramLabel = "NAME") String name) {
        Platform.connect().delete(Api.route("tokens", name));
        System.out.println("The token " + name + " is revoked.");
    }
}

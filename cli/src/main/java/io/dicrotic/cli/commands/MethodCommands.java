package io.dicrotic.cli.commands;

import io.dicrotic.api.training.MethodInfo;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.reporting.Text;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dicrotic method}. */
@Command(name = "method", description = "Browse the methods, with their settings and presets.")
public final class MethodCommands {
    @Command(description = "List the methods.")
    void list(@Mixin Printer printer) throws IOException {
        printer.printList(
                Platform.connect().list("/methods", MethodInfo.class),
                Text.row("Name", "Kind", "Presets", "Summary"),
                method -> Text.row(
                        method.name(),
                        method.kind(),
                        String.join(", ", method.presets().keySet()),
                        method.summary()));
    }

    @Command(description = "Show a method's settings, with their values under each preset.")
    void show(@Parameters(paramLabel = "METHOD") String name, @Mixin Printer printer) throws IOException {
        MethodInfo method = Platform.connect().get(Api.route("methods", name), MethodInfo.class);
        printer.print(
                method,
                () -> method.summary() + "\nBy default " + String.join(", ", method.input()) + " -> "
                        + String.join(", ", method.target()) + ", with the preset " + method.defaultPreset() + ".\n\n"
                        + (method.settings().isEmpty()
                                ? "It has no settings.\n"
                                : Text.table(
                                        row("Setting", method.presets().keySet().stream(), "Meaning"),
                                        method.settings().stream()
                                                .map(setting -> row(
                                                        setting.name(),
                                                        method.presets().values().stream()
                                                                .map(values -> values.getOrDefault(setting.name(), "")),
                                                        setting.description()))
                                                .toList()))
                        + grids(method));
    }

    private static String grids(MethodInfo method) {
        return method.grids().entrySet().stream()
                .map(grid -> "\nThe grid " + grid.getKey() + ", for 'dicrotic sweep':\n"
                        + grid.getValue().stream()
                                .map(part -> "  " + Text.pairs(part) + "\n")
                                .collect(Collectors.joining()))
                .collect(Collectors.joining());
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.concat(Stream.concat(Stream.of(first), middle), Stream.of(last))
                .toList();
    }
}

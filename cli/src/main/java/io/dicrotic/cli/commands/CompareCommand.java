package io.dicrotic.cli.commands;

import io.dicrotic.api.models.ModelVersion;
import io.dicrotic.api.reports.Report;
import io.dicrotic.api.reports.VersionComparison;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.reporting.ReportText;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dicrotic compare}. */
@Command(name = "compare", description = "Say which of two versions is better, on the test cases that both answered.")
public final class CompareCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "MODEL", description = ModelName.HELP)
    private String first;

    @Parameters(index = "1", paramLabel = "OTHER", description = "The version to compare it with.")
    private String second;

    @Mixin
    private ReportChoice choice;

    @Mixin
    private Printer printer;

    @Override
    public Integer call() throws IOException {
        List<ModelName> names = Stream.of(first, second).map(ModelName::parse).toList();
        Api api = Platform.connect();
        List<ModelVersion> versions = names.stream().map(name -> name.find(api)).toList();
        List<Report> reports =
                versions.stream().map(version -> choice.evaluated(api, version)).toList();
        VersionComparison comparison = api.get(
                Api.route(
                        "reports",
                        reports.get(0).id(),
                        "against",
                        reports.get(1).id()),
                VersionComparison.class);
        printer.print(comparison, () -> ReportText.of(comparison));
        return 0;
    }
}

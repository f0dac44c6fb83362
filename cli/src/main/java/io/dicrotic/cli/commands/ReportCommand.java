package io.dicrotic.cli.commands;

import io.dicrotic.api.State;
import io.dicrotic.api.reports.Report;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.cli.console.ReportText;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dicrotic report}. */
@Command(name = "report", description = "Print a version's accuracy on its test subjects, beside the baselines.")
public final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = ModelName.HELP)
    private String model;

    @Mixin
    private Printer printer;

    @Override
    public Integer call() throws IOException {
        ModelName name = ModelName.parse(model);
        Api api = Platform.connect();
        Report report = new RunWatcher(api).awaitReport(name.find(api).runId());
        printer.print(report, () -> ReportText.of(report, api.url()));
        return report.state() == State.SUCCEEDED ? 0 : 1;
    }
}

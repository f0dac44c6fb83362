package io.dicrotic.cli.commands;

import io.dicrotic.api.reports.Report;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dicrotic report}. */
@Command(name = "report", description = "Print or export a version's report.")
public final class ReportCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = ModelName.HELP)
    private String model;

    @Mixin
    private ReportChoice choice;

    @Mixin
    private ReportOutput output;

    @Option(names = "--delete", description = "Delete it instead. A version's own report goes only with the version.")
    private boolean delete;

    @Override
    public Integer call() throws IOException {
        ModelName name = ModelName.parse(model);
        Api api = Platform.connect();
        Report report = choice.existing(api, name.find(api));
        if (delete) {
            api.delete("/reports/" + report.id());
            System.out.println("The " + report.protocol() + " report of " + report.label() + " on " + report.dataset()
                    + " is deleted.");
            return 0;
        }
        return output.write(api, report);
    }
}

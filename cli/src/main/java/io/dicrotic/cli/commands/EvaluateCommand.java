package io.dicrotic.cli.commands;

import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dicrotic evaluate}. */
@Command(name = "evaluate", description = "Score a version on a dataset under a protocol, and print the report.")
public final class EvaluateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", description = ModelName.HELP)
    private String model;

    @Mixin
    private ReportChoice choice;

    @Mixin
    private ReportOutput output;

    @Override
    public Integer call() throws IOException {
        ModelName name = ModelName.parse(model);
        Api api = Platform.connect();
        return output.write(api, choice.evaluated(api, name.find(api)));
    }
}

package io.dicrotic.cli.commands;

import io.dicrotic.api.models.Prediction;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Multipart;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.formats.SourceFiles;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dicrotic predict}. */
@Command(
        name = "predict",
        description =
                "Estimate from recordings or an attribute table. The answer is a wave table or an attribute table.")
public final class PredictCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "MODEL", description = ModelName.HELP)
    private String model;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "PATH", description = "Files or folders.")
    private List<Path> paths;

    @Mixin
    private FileOptions fileOptions;

    @Option(
            names = "--fold",
            paramLabel = "K",
            description = "Use the model of this fold of a cross-validated version.")
    private @Nullable Integer fold;

    @Option(
            names = "--baseline",
            paramLabel = "METHOD",
            description = "Use this baseline, trained beside the model, such as mean or transfer-function.")
    private @Nullable String baseline;

    @Option(names = "--intervals", description = "Add the ends of a 90 %% interval, as NAME.low and NAME.high.")
    private boolean intervals;

    @Mixin
    private Printer printer;

    @Override
    public Integer call() throws IOException {
        ModelName name = ModelName.parse(model);
        SourceFiles files = fileOptions.collect(paths);
        printer.requireNotAmong(files.byName().values());
        Multipart form = fileOptions.form(files, "Estimating ...");
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        if (fold != null) {
            query.add("fold=" + fold);
        }
        if (baseline != null) {
            query.add("baseline=" + Api.encode(baseline));
        }

        if (intervals) {
            query.add("intervals=true");
        }
        Api api = Platform.connect();
        // A wrong name is refused before a long upload, not after it.
        name.find(api);
        HttpURLConnection answer =
                api.upload(name.route() + "/predictions" + query, printer.wantsJson() ? Api.JSON : Api.CSV, form);
        for (int i = 1; answer.getHeaderFieldKey(i) != null; i++) {
            if (Prediction.NOTICE_HEADER.equalsIgnoreCase(answer.getHeaderFieldKey(i))) {
                System.err.println(URLDecoder.decode(answer.getHeaderField(i), StandardCharsets.UTF_8));
            }
        }
        printer.copy(answer.getInputStream());
        return 0;
    }
}

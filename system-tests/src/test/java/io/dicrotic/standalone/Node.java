package io.dicrotic.standalone;

import io.dicrotic.system.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A Java process that can be killed outright and started again. */
final class Node implements AutoCloseable {
    private final ProcessBuilder builder;
    private Process process;

    Node(Path log, Map<String, String> variables, String... arguments) throws IOException {
        Path temporary = Files.createDirectories(log.resolveSibling("tmp-" + log.getFileName()));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Djava.io.tmpdir=" + temporary));

        command.addAll(List.of(arguments));
        builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(name -> name.matches("(DICROTIC|KUBERNETES)_.*"));
        builder.environment().putAll(Map.of("_JAVA_OPTIONS", Cli.BRIEF_JVM, "TF_NUM_INTRAOP_THREADS", "1"));
        builder.environment().putAll(variables);
        start();
    }

    void start() throws IOException {
        process = builder.start();
    }

    Process process() {
        return process;
    }

    /** SIGKILL. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

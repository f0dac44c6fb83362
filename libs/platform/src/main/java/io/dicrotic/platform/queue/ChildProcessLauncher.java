package io.dicrotic.platform.queue;

import io.dicrotic.api.workers.Assignment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs each worker as a child process of this machine. */
public record ChildProcessLauncher(List<String> command) implements Launcher {
    private static final int LAST_LINES = 8;

    @Override
    public Worker launch(Map<String, String> environment) throws IOException {
        Path output = Files.createTempFile("dicrotic-worker", ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        // A worker has no business with the database, whose password may be among the service's variables.
        builder.environment().keySet().removeIf(name -> name.startsWith("DICROTIC_"));
        builder.environment().putAll(environment);
        builder.environment().put(Assignment.CHILD_VARIABLE, "true");
        return new Child(builder.start(), output);
    }

    private record Child(Process process, Path output) implements Worker {
        @Override
        public Optional<Exit> exit() {
            return process.isAlive() ? Optional.empty() : Optional.of(new Exit(process.exitValue(), lastLines()));
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
            try {
                Files.deleteIfExists(output);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private String lastLines() {
            try {
                List<String> lines = new String(Files.readAllBytes(output), StandardCharsets.UTF_8)
                        .replace("\0", "")
                        .lines()
                        .toList();
                return String.join("\n", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
            } catch (IOException e) {
                return "(its output cannot be read)";
            }
        }
    }
}

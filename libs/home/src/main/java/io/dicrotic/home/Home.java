package io.dicrotic.home;

import io.dicrotic.signal.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The folder that holds all of a standalone platform's state. */
public record Home(Path root) {
    public static final String LOOPBACK = "127.0.0.1";

    /** In every answer of a standalone platform, so that another home's platform on the same port is not mistaken for it. */
    public static final String PID_HEADER = "Dicrotic-Pid";

    private static final int USUAL_PORT = 8080;

    /** The platform that runs in a home. */
    public record Running(ProcessHandle process, int port) {
        public String url() {
            return "http://" + LOOPBACK + ":" + port;
        }
    }

    public static Home fromEnvironment() {
        String given = Objects.requireNonNullElse(System.getenv("DICROTIC_HOME"), "");
        String userHome = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        Path root = (given.isBlank() ? Path.of(userHome, ".dicrotic") : Path.of(given))
                .toAbsolutePath()
                .normalize();
        try {
            return new Home(Files.exists(root) ? root.toRealPath() : root);
        } catch (IOException e) {
            throw unusable(root, e);
        }
    }

    public static int portFromEnvironment() {
        String given =
                Objects.requireNonNullElse(System.getenv("DICROTIC_PORT"), "").strip();
        int port = given.isEmpty() ? USUAL_PORT : given.matches("\\d{1,5}") ? Integer.parseInt(given) : 0;
        if (port < 1 || port > 65_535) {
            throw new InputException("DICROTIC_PORT must be a number from 1 to 65535, not '" + given + "'.");
        }
        return port;
    }

    /** Makes the home if it is missing, for its user alone: it holds health data. Returns it by its real path. */
    public Home create() {
        try {
            if (!Files.isDirectory(root)) {
                Files.setPosixFilePermissions(
                        Files.createDirectories(root), PosixFilePermissions.fromString("rwx------"));
            }
            Home real = new Home(root.toRealPath());
            Files.createDirectories(real.temporary());
            return real;
        } catch (IOException e) {
            throw unusable(root, e);
        }
    }

    /** Emptied at each start, and so not named as a folder of the user's own might be. */
    public Path temporary() {
        return root.resolve("platform-tmp");
    }

    public Path postgres() {
        return root.resolve("postgres");
    }

    public Path log() {
        return root.resolve("platform.log");
    }

    /** The JVM argument that a platform is started with. It tells that process from a later one with the same id. */
    public String marker() {
        return "-Djava.io.tmpdir=" + temporary();
    }

    public void recordRunning(int port) throws IOException {
        Path draft = Files.writeString(
                root.resolve("platform.pid.new"), ProcessHandle.current().pid() + "\n" + port + "\n");
        Files.move(draft, pidFile(), StandardCopyOption.ATOMIC_MOVE);
    }

    public Optional<Running> running() {
        List<String> lines = Processes.linesOf(pidFile());
        return Processes.firstIn(lines)
                .filter(process -> Processes.hasArgument(process, marker()))
                .map(process -> new Running(process, Integer.parseInt(lines.get(1))));
    }

    private Path pidFile() {
        return root.resolve("platform.pid");
    }

    private static InputException unusable(Path root, IOException cause) {
        return new InputException(
                root + " cannot be used as the home (" + cause.getClass().getSimpleName()
                        + "). Set DICROTIC_HOME to a folder that you can write to.",
                cause);
    }
}

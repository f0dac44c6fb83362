package io.dicrotic.home;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** The database server outlives a platform that is killed outright. */
public final class LeftoverPostgres {
    private LeftoverPostgres() {}

    /** Stops the home's server if there is one. Only for a home in which no platform is using it. */
    public static void stop(Home home) throws IOException {
        Path pidFile = home.postgres().resolve("postmaster.pid");
        Optional<ProcessHandle> named = Processes.firstIn(Processes.linesOf(pidFile));
        if (named.isPresent()) {
            if (Processes.hasArgument(named.get(), home.postgres().toString())) {
                Processes.stop(named.get(), Duration.ofSeconds(30));
            }
            // If the id has passed to some other process, as after a reboot, PostgreSQL would refuse to start.
            Files.deleteIfExists(pidFile);
        }
    }
}

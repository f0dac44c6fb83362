package io.dicrotic.training.workers;

import io.dicrotic.api.workers.Assignment;
import io.dicrotic.platform.queue.ChildProcessLauncher;
import io.dicrotic.platform.queue.Dispatcher;
import io.dicrotic.platform.queue.Lease;
import io.dicrotic.training.runs.RunStates;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Starts a worker process for each run that leaves the queue. */
@Singleton
public class Workers implements Dispatcher.Jobs {
    /** Passed on, so that a worker keeps its files and natives where the service does. */
    private static final List<String> INHERITED_PROPERTIES =
            List.of("java.io.tmpdir", "jna.tmpdir", "org.bytedeco.javacpp.cachedir");

    private final RunStates states;
    private final String url;
    private final Dispatcher dispatcher;

    Workers(RunStates states, WorkerConfig config) {
        this.states = states;
        this.url = config.url();
        this.dispatcher = new Dispatcher(
                "training-dispatcher", states.queue(), new ChildProcessLauncher(command(config)), config.slots(), this);
    }

    /** Looks at the queue now, rather than within the next second. */
    public void wake() {
        dispatcher.pump().wake();
    }

    @Override
    public Optional<Map<String, String>> begin(Lease lease) {
        return states.begin(lease)
                ? Optional.of(Map.of(
                        Assignment.URL_VARIABLE,
                        url,
                        Assignment.LEASE_VARIABLE,
                        lease.token(),
                        "TF_ENABLE_ONEDNN_OPTS",
                        "1",
                        "TF_CPP_MIN_LOG_LEVEL",
                        "2"))
                : Optional.empty();
    }

    @Override
    public void interrupted(Lease lease, String reason) {
        states.interrupt(lease, reason);
    }

    @Override
    public void failed(Lease lease, String reason) {
        states.fail(lease, reason);
    }

    void start(@Observes StartupEvent event) {
        dispatcher.pump().start();
    }

    void stop(@Observes ShutdownEvent event) {
        dispatcher.stop();
    }

    private static List<String> command(WorkerConfig config) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + config.heap(),
                "-XX:+UseSerialGC"));
        INHERITED_PROPERTIES.stream()
                .filter(name -> System.getProperty(name) != null)
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.addAll(List.of("-jar", config.jar()));
        return command;
    }
}

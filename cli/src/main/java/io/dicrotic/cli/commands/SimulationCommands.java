package io.dicrotic.cli.commands;

import io.dicrotic.api.simulations.Simulation;
import io.dicrotic.cli.client.Api;
import io.dicrotic.cli.client.Platform;
import io.dicrotic.cli.console.Printer;
import io.dicrotic.cli.console.ResourceText;
import io.dicrotic.reporting.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code dicrotic simulation}. */
@Command(name = "simulation", description = "Follow and stop the simulations that 'dataset simulate' queues.")
public final class SimulationCommands {
    @Command(description = "List the simulations, newest first.")
    void list(@Mixin Printer printer) throws IOException {
        printer.printList(
                Platform.connect().list("/simulations", Simulation.class),
                Text.row("Simulation", "State", "Dataset", "Design", "Done", "Of", "Failed", "Submitted"),
                simulation -> Text.row(
                        simulation.id(),
                        simulation.state().label(),
                        simulation.request().name(),
                        simulation.request().design(),
                        simulation.done(),
                        simulation.total(),
                        simulation.failed().size(),
                        Text.time(simulation.createdAt())));
    }

    @Command(description = "Show a simulation, with each subject that failed.")
    void show(@Parameters(paramLabel = "SIMULATION") long id, @Mixin Printer printer) throws IOException {
        Simulation simulation = Platform.connect().get("/simulations/" + id, Simulation.class);
        List<List<String>> rows = new ArrayList<>(List.of(
                Text.row("Dataset", simulation.request().name()),
                Text.row("Options", ResourceText.of(simulation.request())),
                Text.row(
                        "State",
                        simulation.state().label() + ", " + simulation.done() + " of " + simulation.total()
                                + " subjects")));
        Optional.ofNullable(simulation.waiting()).ifPresent(reason -> rows.add(Text.row("Waiting", reason)));
        Optional.ofNullable(simulation.error()).ifPresent(error -> rows.add(Text.row("Error", error)));
        simulation.failed().forEach((subject, reason) -> rows.add(Text.row("Subject " + subject, reason)));
        printer.print(simulation, () -> Text.fields(rows));
    }

    @Command(name = "wait", description = "Wait for a simulation as 'dataset simulate' does.")
    int await(@Parameters(paramLabel = "SIMULATION") long id, @Mixin Printer printer) throws IOException {
        Api api = Platform.connect();
        return new SimulationWatcher(api).follow(api.get("/simulations/" + id, Simulation.class), printer);
    }

    @Command(description = "Cancel a queued or running simulation. It stores nothing.")
    void cancel(@Parameters(paramLabel = "SIMULATION") long id, @Mixin Printer printer) throws IOException {
        printer.print(
                Platform.connect().send("POST", "/simulations/" + id + "/cancel", Map.of(), Simulation.class),
                () -> "Simulation " + id + " is cancelled.\n");
    }
}

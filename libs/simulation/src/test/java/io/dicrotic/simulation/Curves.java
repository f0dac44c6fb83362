package io.dicrotic.simulation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes curves to {@code target/validation}, from where benchmarks/simulator.py draws them. */
public final class Curves {
    private Curves() {}

    public static void write(String name, double stepSeconds, double[] reference, double[] simulated)
            throws IOException {
        Files.writeString(
                Files.createDirectories(Path.of("target/validation")).resolve(name + ".csv"),
                IntStream.range(0, reference.length)
                        .mapToObj(i -> i * stepSeconds + "," + reference[i] + "," + simulated[i] + "\n")
                        .collect(Collectors.joining("", "time_s,reference,simulated\n", "")));
    }
}

package io.dicrotic.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Does one round of a work for each line of its input, and answers each with a line of JSON. */
public final class Contestant {
    private Contestant() {}

    public static void main(String[] words) throws Exception {
        Work work = named(words);
        ObjectMapper json = new ObjectMapper();
        BufferedReader turns = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        System.out.println("{}");
        while (turns.readLine() != null) {
            long began = System.nanoTime();
            Map<String, Double> figures = new TreeMap<>(work.round());
            figures.putIfAbsent("seconds", secondsSince(began));
            System.out.println(json.writeValueAsString(figures));
        }
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    private static Work named(String... words) throws Exception {
        return switch (words[0]) {
            case "cyclegan" -> new CycleGanSteps(words[1], Integer.parseInt(words[2]), Integer.parseInt(words[3]));
            case "torchscript" -> new TorchScriptSteps(Path.of(words[1]), words[2], Integer.parseInt(words[3]));
            case "train" -> new TrainingSteps(words[1], Integer.parseInt(words[2]));
            case "learn" -> new Learning(words[1], Path.of(words[2]), Integer.parseInt(words[3]));
            case "peak" -> new MatrixProducts();
            case "read" -> new Reading(Path.of(words[1]));
            case "simulate" -> new Simulating(Integer.parseInt(words[1]), Integer.parseInt(words[2]));
            case "call" -> new BareCalls(Path.of(words[1]), Path.of(words[2]), Integer.parseInt(words[3]));
            case "post" ->
                new Requests(
                        URI.create(words[1]),
                        Path.of(words[2]),
                        Integer.parseInt(words[3]),
                        Integer.parseInt(words[4]),
                        Double.parseDouble(words[5]));
            default -> throw new IllegalArgumentException("There is no work named " + words[0] + ".");
        };
    }
}

package io.dicrotic.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Posts one JSON body again and again. Any answer but 200 ends the benchmark. */
final class Requests implements Work {
    private final URI address;
    private final byte[] body;
    private final int count;
    private final int clients;
    private final double perSecond;

    /** With {@code perSecond} 0, each client asks again at once. Otherwise a request's time counts from when it was due. */
    Requests(URI address, Path body, int count, int clients, double perSecond) throws IOException {
        System.setProperty("http.maxConnections", String.valueOf(clients));
        this.address = address;
        this.body = Files.readAllBytes(body);
        this.count = count;
        this.clients = clients;
        this.perSecond = perSecond;
    }

    static Map<String, Double> percentiles(double[] seconds) {
        double[] sorted = Arrays.stream(seconds).sorted().toArray();
        return Map.of("median", sorted[sorted.length / 2], "p99", sorted[(int) (0.99 * sorted.length)]);
    }

    @Override
    public Map<String, Double> round() throws InterruptedException, ExecutionException {
        double[] seconds = new double[count];
        AtomicInteger next = new AtomicInteger();
        long began = System.nanoTime();
        Callable<Integer> client = () -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                long due = perSecond > 0 ? began + (long) (1e9 * i / perSecond) : System.nanoTime();
                while (System.nanoTime() - due < 0) {
                    LockSupport.parkNanos(due - System.nanoTime());
                }
                post();
                seconds[i] = Contestant.secondsSince(due);
            }
            return 0;
        };
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            for (Future<Integer> done : threads.invokeAll(Collections.nCopies(clients, client))) {
                done.get();
            }
        } finally {
            threads.shutdown();
        }
        Map<String, Double> figures = new HashMap<>(percentiles(seconds));
        figures.put("per_second", count / Contestant.secondsSince(began));
        return figures;
    }

    private void post() throws IOException {
        HttpURLConnection call = (HttpURLConnection) address.toURL().openConnection();
        call.setRequestProperty("Content-Type", "application/json");
        call.setRequestProperty("Accept", "application/json");
        call.setDoOutput(true);
        try (OutputStream out = call.getOutputStream()) {
            out.write(body);
        }
        try (InputStream answer = call.getInputStream()) {
            answer.transferTo(OutputStream.nullOutputStream());
        }
    }
}

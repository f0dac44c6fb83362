package io.dicrotic.standalone;

import io.dicrotic.testing.Ports;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Stands in for a Kubernetes Service: it gives each connection to the next replica that listens. */
final class Balancer implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(Ports.free(), 100, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Integer> replicas;

    Balancer(List<Integer> replicas) throws IOException {
        this.replicas = replicas;
        threads.submit(() -> {
            for (int turn = 0; ; turn++) {
                connect(listener.accept(), turn);
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }

    private void connect(Socket client, int turn) throws IOException {
        for (int i = 0; i < replicas.size(); i++) {
            try {
                Socket replica =
                        new Socket(InetAddress.getLoopbackAddress(), replicas.get((turn + i) % replicas.size()));
                threads.submit(() -> pass(client, replica));
                threads.submit(() -> pass(replica, client));
                return;
            } catch (IOException e) {
                continue;
            }
        }
        client.close();
    }

    private static long pass(Socket from, Socket to) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            return from.getInputStream().transferTo(to.getOutputStream());
        }
    }
}

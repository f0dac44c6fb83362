package io.dicrotic.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;

/** Ports on loopback, for the servers that tests start. */
public final class Ports {
    /** Below those that the system gives to connections, which could take one while its server is down. */
    private static final AtomicInteger NEXT =
            new AtomicInteger(12_000 + 100 * (int) (ProcessHandle.current().pid() % 200));

    private Ports() {}

    /** Never the same one twice. */
    public static int free() {
        try (ServerSocket socket = new ServerSocket(NEXT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (BindException e) {
            return free();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isListening(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException e) {
            return false;
        }
    }
}

package io.dicrotic.cli.client;

import io.dicrotic.home.Home;
import io.dicrotic.signal.InputException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the platform that commands talk to: the one at {@code DICROTIC_URL}, or else this home's. */
public final class Platform {
    private Platform() {}

    /** Starts this home's platform if it is needed and not running, and says so. */
    public static Api connect() {
        return new Api(remoteUrl()
                .orElseGet(() ->
                        new LocalPlatform(Home.fromEnvironment()).ensureUp().url()));
    }

    /** For a command that works on this machine's files. */
    public static LocalPlatform local() {
        if (remoteUrl().isPresent()) {
            throw new InputException(
                    "DICROTIC_URL points at a remote platform, whose files this command cannot reach. Unset it to use the local one.");
        }
        return new LocalPlatform(Home.fromEnvironment());
    }

    /** The admin's token is for the local platform, and is never sent to another. */
    static Optional<String> token() {
        return Stream.of(
                        System.getenv("DICROTIC_TOKEN"),
                        remoteUrl().isEmpty() ? System.getenv("DICROTIC_ADMIN_TOKEN") : null)
                .filter(token -> token != null && !token.isBlank())
                .map(String::strip)
                .findFirst();
    }

    public static Optional<String> remoteUrl() {
        Optional<String> url = Optional.ofNullable(System.getenv("DICROTIC_URL"))
                .filter(given -> !given.isBlank())
                .map(given -> given.strip().replaceAll("/+$", ""));
        if (url.isPresent() && !url.get().matches("https?://[\\w.:\\[\\]/~-]+")) {
            throw new InputException(
                    "DICROTIC_URL must be an address such as http://localhost:8080, not '" + url.get() + "'.");
        }
        return url;
    }

    /** With a pid, the answer must come from that process. */
    public static boolean isReady(String url, @Nullable Long pid) {
        return statusOf(url + "/q/health/ready", pid) == HttpURLConnection.HTTP_OK;
    }

    /** Whether it answers at all. Some commands work even while a part of it is not ready. */
    static boolean isListening(Home.Running platform) {
        return statusOf(platform.url() + "/q/health/live", platform.process().pid()) > 0;
    }

    public static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("Interrupted.", e);
        }
    }

    private static int statusOf(String url, @Nullable Long pid) {
        try {
            HttpURLConnection connection =
                    (HttpURLConnection) URI.create(url).toURL().openConnection();
            connection.setConnectTimeout(5000);
            connection.setReadTimeout(30_000);
            int status = connection.getResponseCode();
            return pid == null || pid.toString().equals(connection.getHeaderField(Home.PID_HEADER)) ? status : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}

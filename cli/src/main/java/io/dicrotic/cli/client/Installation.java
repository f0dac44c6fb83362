package io.dicrotic.cli.client;

import io.dicrotic.home.Home;
import java.io.IOException;
import java.nio.file.Path;

/** The folder that this command line is part of, and the Java that runs it. */
public final class Installation {
    private Installation() {}

    public static Path resolve(String file) {
        return Path.of(System.getProperty("dicrotic.installation", ".")).resolve(file);
    }

    static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Starts a main class of the worker, which has the engines. It unpacks them where the platform does. */
    public static Process startEngine(String mainClass) throws IOException {
        ProcessBuilder engine = new ProcessBuilder(
                java(),
                "-XX:+UseSerialGC",
                "-Dfile.encoding=UTF-8",
                "-Dorg.bytedeco.javacpp.cachedir="
                        + Home.fromEnvironment().create().natives(),
                "-cp",
                resolve("worker/worker.jar").toString(),
                mainClass);
        return forTensorFlow(engine)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    /** TensorFlow takes these from the environment alone, which a Java process cannot change for itself. */
    static ProcessBuilder forTensorFlow(ProcessBuilder process) {
        process.environment().putIfAbsent("TF_CPP_MIN_LOG_LEVEL", "2");
        process.environment().putIfAbsent("TF_ENABLE_ONEDNN_OPTS", "1");
        return process;
    }
}

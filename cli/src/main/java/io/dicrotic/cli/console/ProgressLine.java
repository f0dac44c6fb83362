package io.dicrotic.cli.console;

import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Progress on standard error: a bar on a terminal, and otherwise a plain line now and then, as suits a log. */
public final class ProgressLine implements AutoCloseable {
    /** Java cannot tell whether standard error is a terminal, so the start script does. */
    public static final boolean ON_TERMINAL = Boolean.getBoolean("dicrotic.terminal");

    private static final int WIDTH = 79;
    private static final int STEPS = 1000;
    private static final long PLAIN_EVERY_NANOS = TimeUnit.SECONDS.toNanos(15);

    private final String task;
    private final @Nullable ProgressBar bar;
    private long lastPlain = System.nanoTime();

    public ProgressLine(String task) {
        this.task = task;
        bar = ON_TERMINAL
                ? new ProgressBarBuilder()
                        .setTaskName(task)
                        .setInitialMax(STEPS)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(200)
                        .continuousUpdate()
                        .setRenderer(new BarText())
                        .setConsumer(new DelegatingProgressBarConsumer(
                                line -> System.err.print("\r" + line + "\033[K"), WIDTH))
                        .build()
                : null;
    }

    public void show(double share, String detail) {
        if (bar != null) {
            bar.stepTo((long) (share * STEPS)).setExtraMessage(detail);
        } else if (System.nanoTime() - lastPlain > PLAIN_EVERY_NANOS) {
            lastPlain = System.nanoTime();
            System.err.println(task + " " + (int) (100 * share) + " %, " + detail);
        }
    }

    public void finish() {
        if (bar != null) {
            bar.stepTo(STEPS);
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            System.err.println();
        }
    }
}

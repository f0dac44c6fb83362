package io.dicrotic.platform.events;

import org.jboss.logging.Logger;

/** Keeps a consumer alive through a passing fault. An exception that escaped would stop it until the next start. */
public final class Handling {
    private static final Logger LOG = Logger.getLogger(Handling.class);
    private static final long LONGEST_PAUSE_MILLIS = 10_000;

    private Handling() {}

    /** Runs an event's handler until it succeeds. The event is not acknowledged before, so a stop loses nothing. */
    public static void untilDone(Runnable handler) throws InterruptedException {
        for (long pause = 100; ; pause = Math.min(LONGEST_PAUSE_MILLIS, 2 * pause)) {
            try {
                handler.run();
                return;
            } catch (RuntimeException e) {
                LOG.warnf("An event could not be handled, and will be tried again: %s", e);
                Thread.sleep(pause);
            }
        }
    }
}

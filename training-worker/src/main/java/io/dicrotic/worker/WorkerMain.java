package io.dicrotic.worker;

import io.dicrotic.api.workers.Assignment;
import io.dicrotic.api.workers.Outcome;
import io.dicrotic.signal.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;

/** Trains the one run whose lease it was given, and exits. */
public final class WorkerMain {
    private WorkerMain() {}

    public static void main(String[] args) throws InterruptedException {
        String url = System.getenv(Assignment.URL_VARIABLE);
        String lease = System.getenv(Assignment.LEASE_VARIABLE);
        if (url == null || lease == null) {
            System.err.println("The training service starts this program, with " + Assignment.URL_VARIABLE + " and "
                    + Assignment.LEASE_VARIABLE + " set. Use 'dicrotic train'.");
            System.exit(2);
            return;
        }
        if (System.getenv(Assignment.CHILD_VARIABLE) != null) {
            Thread lifeline = new Thread(WorkerMain::endWithParent, "lifeline");
            lifeline.setDaemon(true);
            lifeline.start();
        }
        ServiceClient service = new ServiceClient(url, lease, WorkerMain::abandon);
        Reporter reporter = new Reporter(service);
        reporter.start();
        Outcome outcome = train(service, reporter);
        reporter.finish();
        service.report(outcome);
        System.exit(0);
    }

    private static Outcome train(ServiceClient service, Reporter reporter) {
        try {
            return new Training(service, reporter).run();
        } catch (InputException e) {
            return Outcome.failed(e.getMessage());
        } catch (OutOfMemoryError e) {
            return Outcome.failed(
                    "The worker ran out of memory. Give it more with DICROTIC_WORKER_HEAP, as in DICROTIC_WORKER_HEAP=8g, and restart the platform.");
        } catch (RuntimeException e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            reporter.log(trace.toString());
            return Outcome.failed("Training failed: " + e);
        }
    }

    private static void endWithParent() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println(e);
        }
        abandon("The training service has ended.");
    }

    /** At once, from any thread: a step inside TensorFlow cannot be interrupted. */
    private static void abandon(String reason) {
        System.err.println(reason);
        Runtime.getRuntime().halt(1);
    }
}

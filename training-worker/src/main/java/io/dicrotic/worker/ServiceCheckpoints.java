package io.dicrotic.worker;

import io.dicrotic.api.workers.Assignment;
import io.dicrotic.methods.Checkpoints;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Checkpoints that the training service keeps. */
final class ServiceCheckpoints implements Checkpoints {
    private final ServiceClient service;
    private final Reporter reporter;
    private final Assignment.Duty duty;
    private long savedAtNanos = System.nanoTime();

    ServiceCheckpoints(ServiceClient service, Reporter reporter, Assignment.Duty duty) {
        this.service = service;
        this.reporter = reporter;
        this.duty = duty;
    }

    @Override
    public Optional<byte[]> last() {
        return Optional.of(service.checkpoint()).filter(state -> state.length > 0);
    }

    @Override
    public boolean isDue() {
        return System.nanoTime() - savedAtNanos >= TimeUnit.SECONDS.toNanos(duty.checkpointSeconds());
    }

    @Override
    public void save(long step, byte[] state) {
        // A run that resumes from here will not log the earlier steps' metrics again.
        reporter.flush();
        service.save(step, state);
        savedAtNanos = System.nanoTime();
    }

    @Override
    public double share() {
        return duty.share();
    }
}

package io.dicrotic.benchmarks;

import io.dicrotic.signal.Recording;
import io.dicrotic.simulation.anatomy.Anatomy;
import io.dicrotic.simulation.cohorts.Cohort;
import io.dicrotic.simulation.cohorts.RandomAdults;
import io.dicrotic.simulation.subjects.Sensors;
import java.util.Map;

/** Simulates the same random adults in each round. */
record Simulating(int subjects, int threads) implements Work, Cohort.Listener {
    @Override
    public Map<String, Double> round() throws InterruptedException {
        new Cohort(new RandomAdults(Anatomy.builtIn(), subjects), Sensors.CLEAN_BEAT, 1).run(threads, this);
        return Map.of();
    }

    @Override
    public void simulated(Recording recording, Map<String, Double> attributes, int redrawn) {}

    @Override
    public void failed(String subject, String reason) {
        throw new IllegalStateException(subject + " failed: " + reason);
    }

    @Override
    public boolean carryOn() {
        return true;
    }
}

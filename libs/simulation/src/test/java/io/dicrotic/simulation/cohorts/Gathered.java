package io.dicrotic.simulation.cohorts;

import static org.assertj.core.api.Assertions.assertThat;

import io.dicrotic.signal.Recording;
import io.dicrotic.simulation.subjects.Sensors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A cohort's whole outcome, in memory. */
public final class Gathered implements Cohort.Listener {
    public final List<Recording> recordings = new ArrayList<>();
    public final List<Map<String, Double>> attributes = new ArrayList<>();
    public final Map<String, String> failures = new TreeMap<>();
    public int redrawn;

    public static Gathered of(Design design, Sensors sensors, long seed, int threads) throws InterruptedException {
        Gathered gathered = new Gathered();
        assertThat(new Cohort(design, sensors, seed).run(threads, gathered)).isTrue();
        return gathered;
    }

    public static Gathered of(Design design) throws InterruptedException {
        return of(design, Sensors.CLEAN_BEAT, 1, 2);
    }

    @Override
    public void simulated(Recording recording, Map<String, Double> measured, int before) {
        recordings.add(recording);
        attributes.add(measured);
        redrawn += before;
    }

    @Override
    public void failed(String subject, String reason) {
        failures.put(subject, reason);
    }

    @Override
    public boolean carryOn() {
        return true;
    }
}

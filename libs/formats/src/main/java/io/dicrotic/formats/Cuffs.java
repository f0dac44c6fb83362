package io.dicrotic.formats;

import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.calibration.Cuff;
import io.dicrotic.signal.periodic.Calibration;
import java.util.List;
import java.util.Map;

/**
 * The cuff readings that a user gave with some recordings. Several for one recording are averaged.
 *
 * @param forAll those that hold for every recording
 * @param byName those of a cuff table, by recording or by subject
 */
public record Cuffs(List<Cuff> forAll, Map<String, List<Cuff>> byName) {
    public static final Cuffs NONE = new Cuffs(List.of(), Map.of());

    public Cuffs {
        if (!forAll.isEmpty() && !byName.isEmpty()) {
            throw new InputException("Give --cuff or --cuff-file, not both.");
        }
    }

    public boolean given() {
        return !forAll.isEmpty() || !byName.isEmpty();
    }

    /** The recording with its pressures scaled to its reading; unchanged if none at all were given. */
    public Recording calibrate(Recording recording) {
        if (!given()) {
            return recording;
        }
        List<Cuff> readings = byName.getOrDefault(recording.name(), byName.getOrDefault(recording.subject(), forAll));
        if (readings.isEmpty()) {
            throw new InputException("The cuff table has no reading for " + recording.name() + ". Add a row for it.");
        }
        return Calibration.apply(recording, Cuff.average(readings));
    }
}

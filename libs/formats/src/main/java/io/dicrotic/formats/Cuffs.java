package io.dicrotic.formats;

import io.dicrotic.signal.InputException;
import io.dicrotic.signal.Recording;
import io.dicrotic.signal.calibration.Cuff;
import io.dicrotic.signal.periodic.Calibration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The cuff readings that a user gave with some recordings.
 *
 * @param forAll those that hold for every recording
 * @param byName those of a cuff table, by recording or by subject
 * @param faults the bad rows of that table, each of which spoils its own recording alone
 */
public record Cuffs(List<Cuff> forAll, Map<String, List<Cuff>> byName, Map<String, String> faults) {
    public static final Cuffs NONE = new Cuffs(List.of());

    public Cuffs {
        if (!forAll.isEmpty() && !byName.isEmpty()) {
            throw new InputException("Give --cuff or --cuff-file, not both.");
        }
    }

    public Cuffs(List<Cuff> forAll) {
        this(forAll, Map.of(), Map.of());
    }

    /** With readings typed as {@code SBP/DBP}. */
    public Cuffs andForAll(List<String> typed) {
        return new Cuffs(typed.stream().map(Cuff::parse).toList(), byName, faults);
    }

    public boolean given() {
        return !forAll.isEmpty() || !byName.isEmpty();
    }

    /** The recording with its pressures scaled to its reading; unchanged if none at all were given. */
    public Recording calibrate(Recording recording) {
        return readingFor(recording)
                .map(cuff -> Calibration.apply(recording, cuff))
                .orElse(recording);
    }

    /** Nothing if none at all were given; bad input if only others have one. */
    public Optional<Cuff> readingFor(Recording recording) {
        return Optional.of(readingsFor(recording))
                .filter(readings -> !readings.isEmpty())
                .map(Cuff::average);
    }

    /** The same, each by itself. */
    public List<Cuff> readingsFor(Recording recording) {
        if (!given()) {
            return List.of();
        }
        String fault = faults.get(byName.containsKey(recording.name()) ? recording.name() : recording.subject());
        if (fault != null) {
            throw new InputException(fault);
        }
        List<Cuff> readings = byName.getOrDefault(recording.name(), byName.getOrDefault(recording.subject(), forAll));
        if (readings.isEmpty()) {
            throw new InputException("The cuff table has no reading for " + recording.name() + ". Add a row for it.");
        }
        return readings;
    }
}

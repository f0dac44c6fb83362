package io.dicrotic.api.training;

import org.jspecify.annotations.Nullable;

/** One point of a study: so many {@code modes}, a {@code training-size} of so many subjects, one of the {@code input-sets} by its number, or the n-th subject of {@code per-subject}. */
public record StudyPoint(String study, int value) {
    public static final String MODES = "modes";
    public static final String TRAINING_SIZE = "training-size";
    public static final String INPUT_SETS = "input-sets";
    public static final String PER_SUBJECT = "per-subject";

    public static StudyPoint parse(String id) {
        int equals = id.lastIndexOf('=');
        return new StudyPoint(id.substring(0, equals), Integer.parseInt(id.substring(equals + 1)));
    }

    /** Whether a run with this point, or with none, is one subject's own model. */
    public static boolean isPersonal(@Nullable String id) {
        return id != null && parse(id).study().equals(PER_SUBJECT);
    }

    /** As in {@code modes=5}. */
    public String id() {
        return study + "=" + value;
    }
}

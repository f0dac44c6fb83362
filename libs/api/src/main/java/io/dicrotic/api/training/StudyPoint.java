package io.dicrotic.api.training;

/** One point of a study: so many {@code modes}, a {@code training-size} of so many subjects, or one of the {@code input-sets} by its number. */
public record StudyPoint(String study, int value) {
    public static final String MODES = "modes";
    public static final String TRAINING_SIZE = "training-size";
    public static final String INPUT_SETS = "input-sets";

    public static StudyPoint parse(String id) {
        int equals = id.lastIndexOf('=');
        return new StudyPoint(id.substring(0, equals), Integer.parseInt(id.substring(equals + 1)));
    }

    /** As in {@code modes=5}. */
    public String id() {
        return study + "=" + value;
    }
}

package io.dicrotic.methods;

import io.dicrotic.methods.bundle.ModelFiles;
import io.dicrotic.methods.settings.Settings;

/**
 * A way to learn target channels from input ones. Implementations are found by {@link ServiceLoader}, so a new method
 * is one package and one line in {@code META-INF/services}.
 */
public interface Method {
    /** The one declaration that the command line, the API and the dashboard all read. */
    Declaration declaration();

    /** Throws {@link InputException} if this method cannot learn the task with these settings. */
    void check(Task task, Settings settings);

    /** Throws {@link InputException} if a beat of so few samples will not do with these settings. */
    default void checkBeat(String source, int samples, Settings settings) {}

    /** Trains a model. On one machine, the same data, settings and seed give the same model. */
    Model train(TrainingData data, Settings settings, long seed, Progress progress);

    /** Restores a model from its {@link Model#files()}. */
    Model load(Task task, ModelFiles files);
}

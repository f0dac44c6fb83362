package io.dicrotic.methods.networks;

import org.tensorflow.Operand;
import org.tensorflow.types.family.TFloating;

/** A network's structure, from [batch, time, features] to the same. Two uses under one name share their weights. */
public interface Architecture {
    <T extends TFloating> Operand<T> apply(Layers<T> layers, String name, Operand<T> input);

    /** Whether it repeats its operations for each time step. */
    default boolean isUnrolled() {
        return false;
    }
}

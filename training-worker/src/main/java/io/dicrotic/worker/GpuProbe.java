package io.dicrotic.worker;

import io.dicrotic.methods.networks.Sessions;

/** For {@code doctor}: exits with 0 if TensorFlow can use a GPU. */
public final class GpuProbe {
    private GpuProbe() {}

    public static void main(String[] args) {
        System.exit(Sessions.hasGpu() ? 0 : 1);
    }
}

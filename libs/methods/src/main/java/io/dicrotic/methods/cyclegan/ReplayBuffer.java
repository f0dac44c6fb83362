package io.dicrotic.methods.cyclegan;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Shows a critic some earlier fakes among the new ones, which damps oscillation (Shrivastava et al., 2017). */
final class ReplayBuffer {
    private static final int CAPACITY = 50;

    private final List<float[]> kept = new ArrayList<>();
    private final SplittableRandom random;

    ReplayBuffer(SplittableRandom random) {
        this.random = random;
    }

    float[][] mix(float[][] fakes) {
        float[][] mixed = fakes.clone();
        for (int i = 0; i < fakes.length; i++) {
            if (kept.size() < CAPACITY) {
                kept.add(fakes[i]);
            } else if (random.nextBoolean()) {
                mixed[i] = kept.set(random.nextInt(CAPACITY), fakes[i]);
            }
        }
        return mixed;
    }
}

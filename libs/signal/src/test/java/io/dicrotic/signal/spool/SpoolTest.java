package io.dicrotic.signal.spool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SpoolTest {
    @Test
    void anyStretchComesBackWhereverItIsKept() {
        Random random = new Random(9);
        try (Scratch scratch = new Scratch()) {
            // Together they are more than the scratch holds in memory.
            List<Spool> spools = Stream.generate(scratch::spool).limit(60).toList();
            float[][] expected = new float[spools.size()][200_000];
            for (int step = 0; step < 6000; step++) {
                int which = random.nextInt(spools.size());
                Spool spool = spools.get(which);
                int end = Math.min(200_000, spool.length() + random.nextInt(4000));
                if (which % 4 == 0 && random.nextInt(5) == 0) {
                    Arrays.fill(expected[which], spool.length(), end, Float.NaN);
                    spool.padTo(end);
                }
                for (int i = spool.length(); i < end; i++) {
                    expected[which][i] = random.nextFloat();
                    spool.add(expected[which][i]);
                }
                int from = random.nextInt(end + 1);
                int to = Math.min(end, from + random.nextInt(9000));

                assertThat(Arrays.mismatch(spool.read(from, to), Arrays.copyOfRange(expected[which], from, to)))
                        .isEqualTo(-1);
            }
        }
    }
}

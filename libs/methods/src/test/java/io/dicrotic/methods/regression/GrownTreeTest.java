package io.dicrotic.methods.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrownTreeTest {
    private static Rows rows(int count, long seed) {
        Random random = new Random(seed);
        return new Rows(
                Stream.generate(() -> random.doubles(12, -1, 1)
                                .map(value -> Math.abs(value) < 0.1 ? 0 : (float) value)
                                .toArray())
                        .limit(count)
                        .map(x -> new Rows.Row("s", x, new double[] {0, Math.sin(3 * x[11]) + x[2] * x[5]}))
                        .toList(),
                new double[] {1, 1});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 5})
    void aDeepTreeCutAtADepthAnswersAsTribuosTreeOfThatDepth(int depth) {
        Rows training = rows(2000, 1);
        GrownTree deep = GrownTree.of(training, 1, new GrownTree.Growth(7, 20, 1, false), 1);
        var tribuos = GrownTree.train(training, 1, new GrownTree.Growth(depth, 20, 1, false), 1);
        Tree cut = deep.cut(depth, 0.5);
        Rows unseen = rows(200, 2);
        var expected = tribuos.predict(TribuoData.dataset(unseen, 1, 2));
        for (int i = 0; i < unseen.size(); i++) {
            double answer = expected.get(i).getOutput().getValues()[0];
            double[] byDepth = new double[8];
            deep.addAnswers(unseen.all().get(i).features(), byDepth);
            assertThat(byDepth[depth]).isCloseTo(answer, within(1e-4));
            assertThat(2 * cut.predict(unseen.all().get(i).features())).isCloseTo(answer, within(1e-4));
        }
    }
}

package io.dicrotic.statistics.splits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SplitterTest {
    private static final List<String> TEN = List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j");

    private static List<String> everyone(Split split) {
        return Stream.of(split.train(), split.validation(), split.test())
                .flatMap(List::stream)
                .toList();
    }

    /** By Python's hashlib, SHA-256 of "1:a" and so on puts the subjects in the order i, d, g, a, j, f, e, b, h, c. */
    @Test
    void aSeedGivesOneSplitEverywhere() {
        assertThat(new Splitter(TEN, 1).split(Shares.parse("60/20/20")))
                .isEqualTo(new Split(List.of("j", "f", "e", "b", "h", "c"), List.of("g", "a"), List.of("i", "d")));
        assertThat(new Splitter(TEN, 2).split(Shares.DEFAULT)).isNotEqualTo(new Splitter(TEN, 1).split(Shares.DEFAULT));
    }

    @Test
    void noSubjectIsOnTwoSidesAndEachIsTestedInOneFold() {
        Random random = new Random(11);
        for (int count = 2; count < 120; count++) {
            List<String> subjects =
                    IntStream.range(0, count).mapToObj(i -> "p" + i).toList();
            List<String> asRecorded = new ArrayList<>(subjects);
            asRecorded.addAll(subjects.subList(0, count / 2));
            Collections.shuffle(asRecorded, random);
            long seed = random.nextLong();
            Splitter splitter = new Splitter(asRecorded, seed);

            Split split = splitter.split(Shares.DEFAULT);
            assertThat(everyone(split)).containsExactlyInAnyOrderElementsOf(subjects);
            assertThat(split).isEqualTo(new Splitter(subjects, seed).split(Shares.DEFAULT));
            assertThat(split.train()).isNotEmpty();
            assertThat((double) split.test().size()).isPositive().isCloseTo(0.15 * count, within(1.0));

            Collection<Split> folds =
                    splitter.folds(splitter.assignFolds(Math.min(count, 5))).values();
            assertThat(folds.stream().flatMap(fold -> fold.test().stream()))
                    .containsExactlyInAnyOrderElementsOf(subjects);
            assertThat(folds)
                    .allSatisfy(fold -> assertThat(everyone(fold)).containsExactlyInAnyOrderElementsOf(subjects));
        }
    }

    @Test
    void subjectsThatAFileLeavesOutTakeNoPart() {
        Splitter splitter = new Splitter(TEN, 1);
        assertThat(splitter.folds(Map.of("a", 0, "b", 0, "c", 3)))
                .containsOnlyKeys(0, 3)
                .allSatisfy((number, fold) -> assertThat(everyone(fold)).containsExactlyInAnyOrder("a", "b", "c"));
        assertThat(splitter.split(Map.of("a", "Train", "b", "test")))
                .isEqualTo(new Split(List.of("a"), List.of(), List.of("b")));
    }

    @Test
    void badRequestsNameTheirCause() {
        Splitter splitter = new Splitter(TEN, 1);
        assertThatThrownBy(() -> Shares.parse("70/20/20")).hasMessageContaining("adding up to 100");
        assertThatThrownBy(() -> splitter.assignFolds(11)).hasMessageContaining("number of subjects (10)");
        assertThatThrownBy(() -> splitter.split(Map.of("a", "train", "zed", "test")))
                .hasMessageContaining("lacks: zed");
        assertThatThrownBy(() -> splitter.split(Map.of("a", "learn"))).hasMessageContaining("role 'learn'");
        assertThatThrownBy(() -> new Splitter(List.of("a"), 1).split(Shares.DEFAULT))
                .hasMessageContaining("at least 2 subjects");
    }
}

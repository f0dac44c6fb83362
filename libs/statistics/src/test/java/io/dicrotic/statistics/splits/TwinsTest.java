package io.dicrotic.statistics.splits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TwinsTest {
    private final Twins twins = new Twins(
            List.of(List.of("d", "c"), List.of("a", "b"), List.of("x", "x"), List.of("b", "d"), List.of("f", "e")));

    @Test
    void chainsBecomeGroups() {
        assertThat(twins.groups()).containsExactly(List.of("a", "b", "c", "d"), List.of("e", "f"));
    }

    @Test
    void thoseWhoTakePartFollowTheirLeader() {
        Split split =
                twins.expand(new Split(List.of("a"), List.of("x"), List.of("e")), Set.of("b", "d", "e", "f", "x"));

        assertThat(split).isEqualTo(new Split(List.of("b", "d"), List.of("x"), List.of("e", "f")));
    }

    @Test
    void aGivenSplitMayNotPartThem() {
        assertThat(twins.byLeader(Map.of("f", "test", "x", "train"))).isEqualTo(Map.of("e", "test", "x", "train"));
        assertThatThrownBy(() -> twins.byLeader(Map.of("e", "train", "f", "test")))
                .hasMessageContaining("parts e and f");
    }
}

package dev.vitrine.domain.value;

import static dev.vitrine.domain.Examples.LATER;
import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class IdsTest {

    @Test
    void idsSortInTheOrderOfTheirCreation() {
        assertThat(List.of(Ids.next("a_", NOW), Ids.next("a_", NOW), Ids.boundary("a_", LATER), Ids.next("a_", LATER)))
                .isSorted();
    }

    @Test
    void aDerivedIdDependsOnlyOnItsInputs() {
        assertThat(Ids.derived("a_", NOW, "seed"))
                .isEqualTo(Ids.derived("a_", NOW, "seed"))
                .isNotEqualTo(Ids.derived("a_", NOW, "other"));
    }

    @Test
    void aWellFormedIdIsKept() {
        assertThat(List.of(Ids.next("a_", NOW), Ids.derived("a_", NOW, "seed")))
                .allSatisfy(id -> assertThat(Ids.orUnknown("a_", id)).isEqualTo(id));
    }

    @Test
    void anyOtherTextNamesNothing() {
        assertThat(List.of("a_1", Ids.next("b_", NOW), "a_" + "0".repeat(29) + "g"))
                .allSatisfy(text -> assertThat(Ids.orUnknown("a_", text)).isEqualTo("a_"));
    }

    @Test
    void aTimeIsAlwaysWrittenWithMilliseconds() {
        assertThat(Timestamps.formatIfSet(NOW)).isEqualTo("2026-05-01T12:00:00.000Z");
    }
}

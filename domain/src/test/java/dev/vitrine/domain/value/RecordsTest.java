package dev.vitrine.domain.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RecordsTest {

    @Test
    void valuesAreFoundAtAnyDepth() {
        var nested = Change.to(List.of("a", Optional.of(Change.to("b")), 3));

        assertThat(Records.allIn(nested, String.class)).containsExactly("a", "b");
    }
}

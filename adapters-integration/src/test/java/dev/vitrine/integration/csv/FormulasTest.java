package dev.vitrine.integration.csv;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FormulasTest {
    @Test
    void noGuardedCellStartsAFormula() {
        randomCells()
                .forEach(text ->
                        assertThat(Formulas.guard(text)).doesNotMatch("(?s)([\t\r]|\\s*[=+@-]|.*[;\t\r] *[=+@-]).*"));
    }

    @Test
    void unguardingGivesTheTextBack() {
        randomCells()
                .forEach(text -> assertThat(Formulas.unguardThroughout(Formulas.guard(text)))
                        .isEqualTo(text));
    }

    private static Stream<String> randomCells() {
        var random = new Random(1);
        return Stream.generate(() -> random.ints(random.nextInt(7), 0, 10)
                        .mapToObj(at -> "'=+-@ \t\ra;".substring(at, at + 1))
                        .collect(joining()))
                .limit(20_000);
    }
}

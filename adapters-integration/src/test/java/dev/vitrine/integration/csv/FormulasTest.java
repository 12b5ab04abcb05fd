package dev.vitrine.integration.csv;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FormulasTest {
    @Test
    void noGuardedCellStartsAFormulaAndUnguardingGivesTheTextBack() {
        var random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(random.nextInt(7), 0, 10)
                    .mapToObj(at -> "'=+-@ \t\ra;".substring(at, at + 1))
                    .collect(joining());

            assertThat(Formulas.guard(text)).doesNotMatch("(?s)([\t\r]|\\s*[=+@-]|.*[;\t\r] *[=+@-]).*");
            assertThat(Formulas.unguardThroughout(Formulas.guard(text))).isEqualTo(text);
        }
    }
}

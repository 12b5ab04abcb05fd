package dev.vitrine.domain.comment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestedNameTest {
    @ParameterizedTest
    @CsvSource({"Ada Lovelace, Ada L.", "' Ada  King Lovelace ', Ada L.", "Ada (Lovelace), Ada L.", "花子　𠮷田, 花子 𠮷."})
    void theLastNameBecomesItsInitial(String name, String suggested) {
        assertThat(suggestedFor(name)).isEqualTo(suggested);
    }

    @Test
    void oneWordIsUnchanged() {
        assertThat(suggestedFor("Ada")).isEqualTo("Ada");
    }

    @ParameterizedTest
    @CsvSource({",", "' '"})
    void noNameGivesNone(String name) {
        assertThat(suggestedFor(name)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"ada@example.com,", "ada@localhost,", "Ada Lovelace <other@example.com>, Ada L."})
    void anEmailIsLeftOut(String name, String suggested) {
        assertThat(suggestedFor(name)).isEqualTo(suggested);
    }

    private static String suggestedFor(String name) {
        return new Author("ada", name, "ada@example.com").suggestedName();
    }
}

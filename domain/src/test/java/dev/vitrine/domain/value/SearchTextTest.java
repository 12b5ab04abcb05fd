package dev.vitrine.domain.value;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Żółta łyżka     | zolta lyzka    | true
            Smørbrød Æble   | smorbrod aeble | true
            İnce ıslak GROẞ | ince islak gross | true
            Καφές ΕΛΛΗΝΙΚΌΣ | καφεσ ελληνικος | true
            Ёлка            | елка           | true
            قَهْوَة         | قهوة           | true
            Men’s 12″ “Pro” | men's 12" "pro" | true
            ＡＢＣ ｶﾞﾗｽ       | abc ガラス      | true
            ガラス           | カラス          | false
            किताब           | कताब           | false
            """)
    void textsThatPeopleTypeAlikeFoldAlike(String stored, String typed, boolean alike) {
        assertThat(SearchText.of(stored).equals(SearchText.of(typed))).isEqualTo(alike);
    }

    @Test
    void aSearchIsItsFoldedWords() {
        assertThat(SearchText.wordsIn(" Crème  JUG ")).containsExactly("creme", "jug");
    }
}

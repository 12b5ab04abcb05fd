package dev.vitrine.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandleTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Crème Brûlée!      | creme-brulee
            Men’s T-shirt (XL) | mens-t-shirt-xl
            ガラスの花瓶         | ガラスの花瓶
            Чайник | чайник
            Żółta łyżka™ | zolta-lyzka
            Ёлка, чай, καφές | ёлка-чай-καφές
            ❤️ 🎁               | product
            """)
    void isMadeFromTheTitle(String title, String expected) {
        Handle handle = Handle.fromTitle(title, SubjectKind.PRODUCT);

        assertThat(handle.value()).isEqualTo(expected);
        assertThat(Handle.parse(handle.value())).contains(handle);
    }

    @ParameterizedTest
    @CsvSource({
        "sock-wool™, true",
        "❄️-fan, true",
        "👩‍🍳-apron, true",
        "Größe_2, true",
        "two words, false",
        "a/b, false",
        "a?b, false",
        "a\u00A0b, false",
        "a\u202Eb, false"
    })
    void holdsAnySignThatDoesNotBreakAUrl(String text, boolean valid) {
        assertThat(Handle.parse(text).isPresent()).isEqualTo(valid);
    }

    @Test
    void aTakenHandleGetsTheFirstFreeNumber() {
        var jug = new Handle("jug");

        assertThat(jug.firstFree(Set.of(jug, new Handle("jug-1"), new Handle("jug-3")))
                        .value())
                .isEqualTo("jug-2");
    }
}

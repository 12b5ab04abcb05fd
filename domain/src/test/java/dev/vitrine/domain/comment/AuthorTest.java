package dev.vitrine.domain.comment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AuthorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rita@example.com            |
            ` RITA+shop@Mail.Example.COM ` |
            rita＠example.jp             |
            rïta@exämple.de             |
            ada@localhost               |
            Rita <rita@example.com>     | Rita
            Rita Ott (rita@example.com) | Rita Ott
            rita@example.com - Rita     | Rita
            Pots@Home                   | Pots@Home
            @rita.ott                   | @rita.ott
            R. O'Hara-Ott               | R. O'Hara-Ott
            """)
    void aPublicNameHoldsNoEmail(String name, String shown) {
        assertThat(new Author("1", name, "Ada@localhost").asShown("Pottery").name())
                .isEqualTo(shown);
    }
}

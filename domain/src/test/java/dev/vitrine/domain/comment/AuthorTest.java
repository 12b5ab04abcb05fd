package dev.vitrine.domain.comment;

import static dev.vitrine.domain.Examples.ADA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.Actor;
import java.util.List;
import org.junit.jupiter.api.Test;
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

    @Test
    void onlyAnImportedReviewerHasAMadeUpId() {
        assertThat(Author.isImportedReviewer("imported_1")).isTrue();
        assertThat(List.of(Author.IMPORTED_SHOP.id(), "ada")).noneMatch(Author::isImportedReviewer);
    }

    @Test
    void theShopIsAlwaysStaff() {
        assertThat(List.of(Author.IMPORTED_SHOP, new Author(Actor.OPERATOR.id(), null, null)))
                .allMatch(Author::staff);
    }

    @Test
    void anEmailOnAnAccountsOrderOrInAFileIsNotConfirmed() {
        assertThat(ADA.confirmedEmail()).isPresent();
        assertThat(ADA.from(Author.Origin.REVIEW_LINK).confirmedEmail()).isEmpty();
        assertThat(ADA.from(Author.Origin.IMPORT).confirmedEmail()).isEmpty();
    }
}

package dev.vitrine.domain.purchase;

import static dev.vitrine.domain.Examples.ADA;
import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReviewerTest {
    private static final Author BOB = new Author("bob", "Bob", ADA.email());
    private static final Author BOB_BY_LINK = BOB.from(Author.Origin.REVIEW_LINK);

    @Test
    void anAuthorIsTheSameBuyerWhateverTheirEmail() {
        assertThat(of(ADA).isSameBuyerAs(of(ADA.withoutEmail()))).isTrue();
    }

    @Test
    void twoAccountsThatShareAnEmailAreTwoBuyers() {
        assertThat(of(ADA).isSameBuyerAs(of(BOB))).isFalse();
    }

    @Test
    void aLinkToAnAccountsEmailIsTheSameBuyerWhoeverWritesFirst() {
        assertThat(of(ADA).isSameBuyerAs(of(BOB_BY_LINK))).isTrue();
        assertThat(of(BOB_BY_LINK).isSameBuyerAs(of(ADA))).isTrue();
    }

    @Test
    void aLinkToAnotherEmailIsAnotherBuyer() {
        assertThat(of(ADA.withoutEmail()).isSameBuyerAs(of(BOB_BY_LINK))).isFalse();
    }

    @Test
    void onlyTheAuthorsOwnOrdersAddEmails() {
        List<Purchase> orders = List.of(order("ada", "work@example.com"), order("bob", "bob@example.com"));

        assertThat(Reviewer.of(ADA, JUG.id(), orders).emails())
                .extracting(EmailAddress::value)
                .containsExactlyInAnyOrder(ADA.email(), "work@example.com");
    }

    private static Reviewer of(Author author) {
        return Reviewer.of(author, JUG.id(), List.of());
    }

    private static Purchase order(String customerId, String email) {
        return Purchase.create(
                new NewPurchase(
                        "1",
                        email,
                        null,
                        customerId,
                        List.of(new ProductId(JUG.id().value())),
                        false),
                NOW);
    }
}

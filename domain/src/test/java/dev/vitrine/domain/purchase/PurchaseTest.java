package dev.vitrine.domain.purchase;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PurchaseTest {
    private static final ProductId PRODUCT = new ProductId(JUG.id().value());

    @Test
    void aPurchaseHoldsAtMostAHundredProducts() {
        assertRefused(() -> create("ada", Collections.nCopies(101, PRODUCT)), Reason.TOO_MANY_ITEMS);
    }

    @Test
    void itVerifiesOnlyItsCustomersReviewsOfItsProducts() {
        Purchase purchase = create("ada", List.of(PRODUCT));

        assertThat(purchase.verifies("ada", PRODUCT)).isTrue();
        assertThat(purchase.verifies("bob", PRODUCT)).isFalse();
        assertThat(purchase.verifies("ada", new ProductId(""))).isFalse();
    }

    @Test
    void aGuestGetsAnIdThatNoAccountCanHave() {
        assertThat(create(null, List.of(PRODUCT)).buyerId()).matches(Actor::isBuyerId, "is a buyer's id");
    }

    @Test
    void itsTokenStandsForTheBuyerForNinetyDays() {
        Purchase purchase = create("ada", List.of(PRODUCT));
        Instant end = NOW.plus(Duration.ofDays(90));

        assertThat(purchase.actorAt(end.minusMillis(1)).map(Author::of)).contains(purchase.buyer());
        assertThat(purchase.actorAt(end)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({", , BLANK", "ada, , WRONG_TYPE", ", imported_1, CUSTOMER_ID_RESERVED"})
    void itNeedsAUsableEmailOrCustomerId(String email, String customerId, Reason reason) {
        assertRefused(
                () -> Purchase.create(new NewPurchase("1", email, null, customerId, List.of(PRODUCT), false), NOW),
                reason);
    }

    @Test
    void itNeedsAProduct() {
        assertRefused(() -> create("ada", List.of()), Reason.BLANK);
    }

    private static Purchase create(String customerId, List<ProductId> products) {
        return Purchase.create(new NewPurchase("1", "ada@example.com", null, customerId, products, false), NOW);
    }
}

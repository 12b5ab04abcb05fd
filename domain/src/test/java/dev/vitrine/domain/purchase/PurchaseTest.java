package dev.vitrine.domain.purchase;

import static dev.vitrine.domain.Examples.JUG;
import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.failure.Reason;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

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

    private static Purchase create(String customerId, List<ProductId> products) {
        return Purchase.create(new NewPurchase("1", "ada@example.com", null, customerId, products, false), NOW);
    }
}

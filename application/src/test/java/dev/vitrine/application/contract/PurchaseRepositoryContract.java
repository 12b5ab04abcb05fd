package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.purchase.NewPurchase;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Digest;
import java.util.List;
import org.junit.jupiter.api.Test;

abstract class PurchaseRepositoryContract extends PortContract {
    static Purchase newPurchase(String reference, String email, String customerId) {
        return Purchase.create(
                new NewPurchase(
                        reference,
                        email,
                        "Name",
                        customerId,
                        List.of(new ProductId(newProduct("Jug").id().value())),
                        true),
                NOW);
    }

    @Test
    void aPurchaseIsFoundByEachOfItsKeys() {
        Purchase purchase = insertPurchase("1", ADA_EMAIL.value(), null);
        insertPurchase("2", ADA_EMAIL.value(), null);

        assertThat(ports.purchases().find(purchase.id())).contains(purchase);
        assertThat(ports.purchases().findByReference("1")).contains(purchase);
        assertThat(ports.purchases().findByToken(Digest.of("token 1"))).contains(purchase);
    }

    @Test
    void aTakenReferenceIsRefused() {
        Purchase first = insertPurchase("1", null, "ada");

        assertThat(inTransaction(() -> ports.purchases().insert(newPurchase("1", null, "bob"), Digest.of("other"))))
                .isFalse();
        assertThat(ports.purchases().findByReference("1")).contains(first);
    }

    @Test
    void aBuyersPurchasesComeOldestFirst() {
        List<Purchase> theirs = List.of(insertPurchase("2", null, "ada"), insertPurchase("1", null, "ada"));
        insertPurchase("3", null, "bob");

        assertThat(ports.purchases().purchasesOf("ada")).isEqualTo(theirs);
    }

    @Test
    void anEmailFindsItsPurchasesInAnyLetterCase() {
        Purchase purchase = insertPurchase("1", "ADA@example.com", "bob");
        insertPurchase("2", null, "bob");

        assertThat(ports.purchases().findByEmail(ADA_EMAIL)).containsExactly(purchase);
    }

    @Test
    void aPurchaseIsDeletedOnlyOnce() {
        Purchase purchase = insertPurchase("1", null, "ada");

        assertThat(inTransaction(() -> ports.purchases().delete(purchase.id()))).isTrue();
        assertThat(inTransaction(() -> ports.purchases().delete(purchase.id()))).isFalse();
        assertThat(ports.purchases().findByToken(Digest.of("token 1"))).isEmpty();
    }

    private Purchase insertPurchase(String reference, String email, String customerId) {
        Purchase purchase = newPurchase(reference, email, customerId);
        assertThat(inTransaction(() -> ports.purchases().insert(purchase, Digest.of("token " + reference))))
                .isTrue();
        return purchase;
    }
}

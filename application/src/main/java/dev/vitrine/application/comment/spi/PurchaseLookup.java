package dev.vitrine.application.comment.spi;

import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;

/** Finds what an author has bought. */
public interface PurchaseLookup {
    List<Purchase> purchasesOf(String buyerId);

    List<Purchase> findByEmail(EmailAddress email);
}

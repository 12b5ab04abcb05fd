package dev.vitrine.application.comment.spi;

import dev.vitrine.domain.purchase.Purchase;
import java.util.List;

/** Finds what an author has bought. */
@FunctionalInterface
public interface PurchaseLookup {
    List<Purchase> purchasesOf(String buyerId);
}

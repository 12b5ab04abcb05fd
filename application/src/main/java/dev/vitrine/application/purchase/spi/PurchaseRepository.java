package dev.vitrine.application.purchase.spi;

import dev.vitrine.application.comment.spi.PurchaseLookup;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.Digest;
import java.util.Optional;

/** Purchases. Lists are oldest first. */
public interface PurchaseRepository extends PurchaseLookup {
    /** False if the reference is taken. */
    boolean insert(Purchase purchase, Digest tokenDigest);

    Optional<Purchase> find(PurchaseId id);

    Optional<Purchase> findByToken(Digest tokenDigest);

    Optional<Purchase> findByReference(String reference);

    /** False if it was gone already. */
    boolean delete(PurchaseId id);
}

package dev.vitrine.application.spi;

import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Optional;

/** Purchases. Lists are oldest first. */
public interface PurchaseRepository {
    /** False if the reference is taken. */
    boolean insert(Purchase purchase, Digest tokenDigest);

    Optional<Purchase> find(PurchaseId id);

    Optional<Purchase> findByToken(Digest tokenDigest);

    Optional<Purchase> findByReference(String reference);

    List<Purchase> purchasesOf(String buyerId);

    List<Purchase> findByEmail(EmailAddress email);

    /** False if it was gone already. */
    boolean delete(PurchaseId id);
}

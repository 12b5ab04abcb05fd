package dev.vitrine.application.memory;

import static java.util.Comparator.comparing;

import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Predicate;

final class MemoryPurchases implements PurchaseRepository {
    private final NavigableMap<String, Purchase> byToken;

    MemoryPurchases(MemoryDatabase database) {
        byToken = database.table();
    }

    @Override
    public boolean insert(Purchase purchase, Digest tokenDigest) {
        return findByReference(purchase.reference()).isEmpty() && byToken.put(tokenDigest.hex(), purchase) == null;
    }

    @Override
    public Optional<Purchase> find(PurchaseId id) {
        return where(purchase -> purchase.id().equals(id)).stream().findFirst();
    }

    @Override
    public Optional<Purchase> findByToken(Digest tokenDigest) {
        return Optional.ofNullable(byToken.get(tokenDigest.hex()));
    }

    @Override
    public Optional<Purchase> findByReference(String reference) {
        return where(purchase -> purchase.reference().equals(reference)).stream()
                .findFirst();
    }

    @Override
    public List<Purchase> findByEmail(EmailAddress email) {
        return where(purchase -> EmailAddress.of(purchase.email()).equals(Optional.of(email)));
    }

    @Override
    public List<Purchase> purchasesOf(String buyerId) {
        return where(purchase -> purchase.buyerId().equals(buyerId));
    }

    @Override
    public boolean delete(PurchaseId id) {
        return byToken.values().removeIf(purchase -> purchase.id().equals(id));
    }

    private List<Purchase> where(Predicate<Purchase> condition) {
        return byToken.values().stream()
                .filter(condition)
                .sorted(comparing(purchase -> purchase.id().value()))
                .toList();
    }
}

package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.domain.catalog.ProductId;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.purchase.PurchaseId;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Lines;
import dev.vitrine.persistence.database.SqlTimes;
import java.util.List;
import java.util.Optional;

/** The purchase table. */
public record SqlPurchases(Database database) implements PurchaseRepository {
    @Override
    public boolean insert(Purchase purchase, Digest tokenDigest) {
        return database.write(sql -> sql.execute(
                        """
                INSERT INTO purchase (id, reference, email, search_email, name, customer_id, buyer_id, product_ids,
                                      incentivized, token_digest, created_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING
                """,
                        purchase.id().value(),
                        purchase.reference(),
                        purchase.email(),
                        EmailAddress.of(purchase.email())
                                .map(EmailAddress::value)
                                .orElse(null),
                        purchase.name(),
                        purchase.customerId(),
                        purchase.buyerId(),
                        Lines.join(purchase.productIds().stream()
                                .map(ProductId::value)
                                .toList()),
                        purchase.incentivized(),
                        tokenDigest.hex(),
                        purchase.createdAt()))
                == 1;
    }

    @Override
    public Optional<Purchase> find(PurchaseId id) {
        return select("id", id.value()).stream().findFirst();
    }

    @Override
    public Optional<Purchase> findByToken(Digest tokenDigest) {
        return select("token_digest", tokenDigest.hex()).stream().findFirst();
    }

    @Override
    public Optional<Purchase> findByReference(String reference) {
        return select("reference", reference).stream().findFirst();
    }

    @Override
    public List<Purchase> findByEmail(EmailAddress email) {
        return select("search_email", email.value());
    }

    @Override
    public List<Purchase> purchasesOf(String buyerId) {
        return select("buyer_id", buyerId);
    }

    @Override
    public boolean delete(PurchaseId id) {
        return database.write(sql -> sql.execute("DELETE FROM purchase WHERE id = ?", id.value())) == 1;
    }

    private List<Purchase> select(String column, String value) {
        return database.read(sql -> sql.select(
                        "SELECT * FROM purchase WHERE " + column + " = ? ORDER BY created_at, id", value)
                .map((row, context) -> new Purchase(
                        new PurchaseId(row.getString("id")),
                        row.getString("reference"),
                        row.getString("email"),
                        row.getString("name"),
                        row.getString("customer_id"),
                        row.getString("buyer_id"),
                        Lines.split(row.getString("product_ids")).stream()
                                .map(ProductId::new)
                                .toList(),
                        row.getBoolean("incentivized"),
                        SqlTimes.read(row, "created_at")))
                .list());
    }
}

package dev.vitrine.persistence.repository;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.webhook.Attempt;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.WebhookId;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Digests;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.Update;
import org.jspecify.annotations.Nullable;

/** The delivery table. Attempts are kept as JSON text. */
public record SqlDeliveries(Database database) implements DeliveryRepository {
    private static final String SELECT =
            "SELECT id, webhook_id, event_type, body, status, attempts, failures, due_at, created_at FROM delivery";

    /** A lower bound keeps H2 from reading the nulls, which come first in its index. */
    private static final String PENDING = "d.due_at > TIMESTAMP WITH TIME ZONE '1970-01-01 00:00:00+00'";

    @Override
    public void insert(Delivery delivery, @Nullable Owner owner) {
        database.write(sql -> bind(sql.createUpdate("""
                INSERT INTO delivery (id, webhook_id, event_type, body, person_id, person_email, status, attempts, failures, due_at, created_at)
                VALUES (:id, :webhookId, :type, :body, :personId, :personEmail, :status, :attempts, :failures, :dueAt, :createdAt)
                """), delivery)
                .bind("webhookId", delivery.webhookId().value())
                .bind("type", delivery.type().name())
                .bind("body", delivery.body())
                .bind("personId", owner == null ? null : owner.authorId())
                .bind("personEmail", owner == null ? null : Digests.hexOf(owner.email()))
                .bind("createdAt", delivery.createdAt())
                .execute());
    }

    @Override
    public Optional<Owner> ownerOf(DeliveryId id) {
        return database.read(sql -> sql.select(
                        "SELECT person_id, person_email FROM delivery WHERE id = ? AND person_id IS NOT NULL",
                        id.value())
                .map((row, context) -> new Owner(row.getString(1), Digests.parse(row.getString(2))))
                .findOne());
    }

    @Override
    public List<Delivery> deliveriesOf(Person person, int limit) {
        return Where.ownedBy(person)
                .flatMap(where ->
                        database
                                .read(sql -> where.select(sql, SELECT, "LIMIT " + limit)
                                        .map(SqlDeliveries::read)
                                        .list())
                                .stream())
                .distinct()
                .limit(limit)
                .toList();
    }

    @Override
    public void delete(Collection<DeliveryId> ids) {
        database.write(sql -> new Where().andOneOf("id", ids).delete(sql, "delivery"));
    }

    @Override
    public Optional<Delivery> find(DeliveryId id) {
        return database.read(sql -> sql.select(SELECT + " WHERE id = ?", id.value())
                .map(SqlDeliveries::read)
                .findOne());
    }

    @Override
    public Page<Delivery> list(WebhookId webhook, Window<Delivery> window) {
        Where where = new Where().andLeading("webhook_id", webhook.value()).andIfGiven("id < ?", window.afterKey());
        return window.pageOf(database.read(sql -> where.page(sql, SELECT, "webhook_id DESC, id DESC", window)
                .map(SqlDeliveries::read)
                .list()));
    }

    @Override
    public void update(Delivery delivery) {
        database.write(sql -> bind(
                        sql.createUpdate(
                                "UPDATE delivery SET status = :status, attempts = :attempts, failures = :failures, due_at = :dueAt WHERE id = :id"),
                        delivery)
                .execute());
    }

    @Override
    public void failPending(WebhookId webhook) {
        database.write(sql -> sql.execute(
                "UPDATE delivery d SET status = 'FAILED', due_at = NULL WHERE webhook_id = ? AND " + PENDING,
                webhook.value()));
    }

    @Override
    public boolean deleteSomeBefore(Instant cutoff) {
        return database.write(sql -> sql.execute("""
                DELETE FROM delivery WHERE id IN (
                    SELECT id FROM delivery
                    WHERE id < ? AND (due_at IS NULL OR webhook_id NOT IN (SELECT id FROM webhook WHERE enabled))
                    ORDER BY id LIMIT 1000)
                """, Ids.boundary(DeliveryId.PREFIX, cutoff)) > 0);
    }

    @Override
    public Backlog backlog() {
        return database.poll(sql -> sql.createQuery(
                        "SELECT count(*), min(d.created_at) AS oldest FROM webhook w JOIN delivery d ON d.webhook_id = w.id AND "
                                + PENDING + " WHERE w.enabled")
                .map((row, context) -> new Backlog(row.getLong(1), SqlTimes.readIfSet(row, "oldest")))
                .one());
    }

    private static Update bind(Update statement, Delivery delivery) {
        return statement
                .bind("id", delivery.id().value())
                .bind("status", delivery.status().name())
                .bind(
                        "attempts",
                        JsonText.write(delivery.attempts().stream()
                                .map(attempt -> new StoredAttempt(
                                        attempt.at().toEpochMilli(),
                                        attempt.responseStatus(),
                                        attempt.error(),
                                        attempt.durationMs()))
                                .toList()))
                .bind("failures", delivery.failures())
                .bindByType("dueAt", delivery.nextAttemptAt(), Instant.class);
    }

    private static Delivery read(ResultSet row, StatementContext context) throws SQLException {
        List<Attempt> attempts = JsonText.read(row.getString(6), new TypeReference<List<StoredAttempt>>() {}).stream()
                .map(stored -> new Attempt(
                        Instant.ofEpochMilli(stored.at()), stored.status(), stored.error(), stored.millis()))
                .toList();
        return new Delivery(
                new DeliveryId(row.getString(1)),
                new WebhookId(row.getString(2)),
                EventType.valueOf(row.getString(3)),
                row.getString(4),
                Delivery.Status.valueOf(row.getString(5)),
                attempts,
                row.getInt(7),
                SqlTimes.readIfSet(row, "due_at"),
                SqlTimes.read(row, 9));
    }

    private record StoredAttempt(
            long at, @Nullable Integer status, @Nullable String error, int millis) {}
}

package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookId;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Lines;
import dev.vitrine.persistence.database.SqlTimes;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.statement.StatementContext;

/** The webhook table. A secret is kept as it is, since it must sign. */
public record SqlWebhooks(Database database) implements WebhookRepository {
    private static final String SELECT =
            "SELECT id, url, events, api_version, enabled, failing_since, created_at FROM webhook";

    @Override
    public List<Webhook> all() {
        return database.read(sql ->
                sql.createQuery(SELECT + " ORDER BY id").map(SqlWebhooks::read).list());
    }

    @Override
    public Optional<Webhook> lock(WebhookId id) {
        return database.write(sql -> sql.select(SELECT + " WHERE id = ? FOR UPDATE", id.value())
                .map(SqlWebhooks::read)
                .findOne());
    }

    @Override
    public void insert(Webhook webhook, SigningSecrets secrets) {
        database.write(sql -> sql.execute(
                """
                INSERT INTO webhook (id, url, events, api_version, enabled, secret, secret_changed_at, created_at)
                VALUES (?, ?, ?, ?, ?, ?, ?, ?)
                """,
                webhook.id().value(),
                webhook.url(),
                Lines.join(webhook.eventNames()),
                webhook.apiVersion(),
                webhook.enabled(),
                secrets.current().secret(),
                secrets.changedAt(),
                webhook.createdAt()));
    }

    @Override
    public void update(Webhook webhook) {
        database.write(sql -> sql.createUpdate(
                        "UPDATE webhook SET url = ?, events = ?, enabled = ?, failing_since = ? WHERE id = ?")
                .bind(0, webhook.url())
                .bind(1, Lines.join(webhook.eventNames()))
                .bind(2, webhook.enabled())
                .bindByType(3, webhook.failingSince(), Instant.class)
                .bind(4, webhook.id().value())
                .execute());
    }

    @Override
    public Optional<SigningSecrets> secretsOf(WebhookId id) {
        return database.read(sql -> sql.select(
                        "SELECT secret, previous_secret, secret_changed_at FROM webhook WHERE id = ?", id.value())
                .map((row, context) -> new SigningSecrets(
                        new Token(row.getString(1)),
                        row.getString(2) == null ? null : new Token(row.getString(2)),
                        SqlTimes.read(row, 3)))
                .findOne());
    }

    @Override
    public void saveSecrets(WebhookId id, SigningSecrets secrets) {
        String previous = secrets.previous() == null ? null : secrets.previous().secret();
        database.write(sql -> sql.execute(
                "UPDATE webhook SET secret = ?, previous_secret = ?, secret_changed_at = ? WHERE id = ?",
                secrets.current().secret(),
                previous,
                secrets.changedAt(),
                id.value()));
    }

    @Override
    public void delete(WebhookId id) {
        database.write(sql -> sql.execute("DELETE FROM webhook WHERE id = ?", id.value()));
    }

    private static Webhook read(ResultSet row, StatementContext context) throws SQLException {
        return new Webhook(
                new WebhookId(row.getString(1)),
                row.getString(2),
                Lines.split(row.getString(3)).stream()
                        .map(name -> EventType.named(name).orElseThrow())
                        .toList(),
                row.getString(4),
                row.getBoolean(5),
                SqlTimes.readIfSet(row, "failing_since"),
                SqlTimes.read(row, 7));
    }
}

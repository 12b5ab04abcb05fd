package dev.vitrine.persistence.retry;

import dev.vitrine.application.call.spi.IdempotencyRepository;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The idempotency_record table. */
public record SqlIdempotency(Database database) implements IdempotencyRepository {
    @Override
    public Digest fingerprintOf(List<@Nullable Object> input) {
        return Fingerprints.of(input);
    }

    @Override
    public Optional<Entry> find(Digest key, Instant now) {
        return database.read(sql -> sql.select(
                        "SELECT fingerprint, outcome FROM idempotency_record WHERE id = ? AND expires_at > ?",
                        key.hex(),
                        now)
                .map((row, context) -> entryOf(new Digest(row.getString(1)), row.getString(2)))
                .findOne());
    }

    @Override
    public void save(Digest key, String actorId, Digest fingerprint, @Nullable Object outcome, Instant expiresAt) {
        String json = outcome == null ? null : OutcomeJson.write(outcome);
        database.write(sql -> sql.execute("DELETE FROM idempotency_record WHERE id = ?", key.hex())
                + sql.execute(
                        "INSERT INTO idempotency_record (id, actor_id, fingerprint, outcome, expires_at) VALUES (?, ?, ?, ?, ?)",
                        key.hex(),
                        actorId,
                        fingerprint.hex(),
                        json,
                        expiresAt));
    }

    @Override
    public void release(Digest key) {
        database.write(
                sql -> sql.execute("DELETE FROM idempotency_record WHERE id = ? AND outcome IS NULL", key.hex()));
    }

    @Override
    public void deleteExpired(Instant now) {
        database.write(sql -> sql.execute("DELETE FROM idempotency_record WHERE expires_at <= ?", now));
    }

    private static Entry entryOf(Digest fingerprint, @Nullable String json) {
        return new Entry(fingerprint, json == null ? null : OutcomeJson.read(json));
    }
}

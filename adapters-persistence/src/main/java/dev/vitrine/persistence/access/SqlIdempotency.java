package dev.vitrine.persistence.access;

import dev.vitrine.application.call.spi.IdempotencyRepository;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.RecordJson;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The idempotency_record table. */
public record SqlIdempotency(Database database) implements IdempotencyRepository {
    @Override
    public Digest fingerprintOf(List<@Nullable Object> input) {
        return Digest.of(RecordJson.write(input));
    }

    @Override
    public Optional<Entry> find(Digest key, Instant now) {
        return database.read(sql -> sql.select(
                        "SELECT fingerprint, outcome FROM idempotency_record WHERE id = ? AND expires_at > ?",
                        key.hex(),
                        now)
                .map((row, context) -> new Entry(
                        new Digest(row.getString(1)),
                        row.getString(2) == null ? null : RecordJson.read(row.getString(2))))
                .findOne());
    }

    @Override
    public void save(Digest key, String actorId, Entry entry, Instant expiresAt) {
        String outcome = entry.outcome() == null ? null : RecordJson.write(entry.outcome());
        database.write(sql -> sql.execute("DELETE FROM idempotency_record WHERE id = ?", key.hex())
                + sql.execute(
                        "INSERT INTO idempotency_record (id, actor_id, fingerprint, outcome, expires_at) VALUES (?, ?, ?, ?, ?)",
                        key.hex(),
                        actorId,
                        entry.fingerprint().hex(),
                        outcome,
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
}

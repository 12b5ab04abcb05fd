package dev.vitrine.persistence.access;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.spi.IdempotencyRepository;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.RecordJson;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
                .map((row, context) -> entryOf(new Digest(row.getString(1)), row.getString(2)))
                .findOne());
    }

    @Override
    public void save(Digest key, String actorId, Digest fingerprint, @Nullable Object outcome, Instant expiresAt) {
        String json = outcome == null ? null : RecordJson.write(outcome);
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
        return json == null
                ? new Entry(fingerprint, null, Set.of())
                : new Entry(
                        fingerprint,
                        RecordJson.read(json),
                        RecordJson.findAll(json, Subject.class).stream()
                                .map(Subject::id)
                                .collect(toSet()));
    }
}

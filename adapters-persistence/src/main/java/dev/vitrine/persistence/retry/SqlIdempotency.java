package dev.vitrine.persistence.retry;

import dev.vitrine.application.spi.IdempotencyRepository;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Where;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The idempotency_record table. */
public record SqlIdempotency(Database database) implements IdempotencyRepository {
    private static final String ERASED = "erased";

    @Override
    public Digest fingerprintOf(Command command, Object file) {
        return Fingerprints.of(command, file);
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
    public void setOwners(Digest key, Set<Owner> owners) {
        owners.stream()
                .flatMap(owner -> owner.keys().stream())
                .distinct()
                .forEach(ownerKey -> database.write(sql -> sql.execute(
                        "INSERT INTO idempotency_owner (owner_key, record_id) VALUES (?, ?)", ownerKey, key.hex())));
    }

    @Override
    public List<Digest> keysOf(Person person, int limit) {
        Where used = new Where().andAnyOf("actor_id = %s", person.authorIds()).and("fingerprint <> ?", ERASED);
        Where owned = new Where().andAnyOf("owner_key = %s", person.keys());
        return database.read(sql -> Stream.of(
                        used.select(sql, "SELECT id FROM idempotency_record", "LIMIT " + limit),
                        owned.select(sql, "SELECT record_id FROM idempotency_owner", "LIMIT " + 2L * limit))
                .flatMap(query -> query.map((row, context) -> new Digest(row.getString(1))).list().stream())
                .distinct()
                .limit(limit)
                .toList());
    }

    @Override
    public void erase(Digest key) {
        database.write(sql -> sql.execute(
                        "UPDATE idempotency_record SET actor_id = ?, fingerprint = ?, outcome = NULL WHERE id = ?",
                        ERASED,
                        ERASED,
                        key.hex())
                + sql.execute("DELETE FROM idempotency_owner WHERE record_id = ?", key.hex()));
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

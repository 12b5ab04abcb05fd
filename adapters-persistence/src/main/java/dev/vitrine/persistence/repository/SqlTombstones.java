package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;

/** The tombstone table. */
public record SqlTombstones(Database database) implements Tombstones {
    @Override
    public void add(Collection<Digest> digests, Instant now) {
        digests.forEach(digest -> database.write(sql -> sql.execute(
                        "INSERT INTO tombstone (digest, erased_at) VALUES (?, ?) ON CONFLICT DO NOTHING",
                        digest.hex(),
                        now)
                + sql.execute("UPDATE tombstone SET erased_at = ? WHERE digest = ?", now, digest.hex())));
    }

    @Override
    public boolean isEmpty() {
        return database.read(sql -> sql.select("SELECT 1 FROM tombstone LIMIT 1")
                .mapTo(int.class)
                .findOne()
                .isEmpty());
    }

    @Override
    public Optional<Instant> erasedAt(Collection<Digest> digests) {
        return database
                .read(sql -> new Where()
                        .andAnyOf(
                                "digest = %s", digests.stream().map(Digest::hex).toList())
                        .select(sql, "SELECT erased_at FROM tombstone")
                        .map((row, context) -> SqlTimes.read(row, 1))
                        .list())
                .stream()
                .max(Comparator.naturalOrder());
    }
}

package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.FileLedger;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.database.Database;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.statement.PreparedBatch;

/** The loose_media table. Claiming and marking for deletion change the same row, so only one of the two can win. */
public record SqlFileLedger(Database database) implements FileLedger {
    private static final String INSERT = "INSERT INTO loose_media (media_key, condemned, sweep_at) VALUES (?, ?, ?)";

    @Override
    public void reserve(MediaKey key, Instant sweepAt) {
        database.write(sql -> sql.execute(INSERT, key.value(), false, sweepAt));
    }

    @Override
    public boolean claim(MediaKey key) {
        return database.write(
                sql -> sql.execute("DELETE FROM loose_media WHERE media_key = ? AND NOT condemned", key.value()) == 1);
    }

    @Override
    public void release(List<MediaKey> keys, Instant sweepAt) {
        database.write(sql -> {
            PreparedBatch batch = sql.prepareBatch(INSERT);
            keys.forEach(key -> batch.add(key.value(), true, sweepAt));
            return batch.execute();
        });
    }

    @Override
    public boolean markForDeletion(MediaKey key) {
        return database.write(
                sql -> sql.execute("UPDATE loose_media SET condemned = TRUE WHERE media_key = ?", key.value()) == 1);
    }

    @Override
    public boolean isBackupRunning(Instant now) {
        return database.read(sql -> sql.select("SELECT count(*) FROM media_hold WHERE expires_at > ?", now)
                        .mapTo(int.class)
                        .one()
                > 0);
    }

    @Override
    public List<MediaKey> due(Instant now, int limit) {
        return database.read(
                sql -> sql.select("SELECT media_key FROM loose_media WHERE sweep_at <= ? LIMIT ?", now, limit)
                        .map((row, context) -> new MediaKey(row.getString(1)))
                        .list());
    }

    @Override
    public void forget(MediaKey key) {
        database.write(sql -> sql.execute("DELETE FROM loose_media WHERE media_key = ?", key.value()));
    }
}

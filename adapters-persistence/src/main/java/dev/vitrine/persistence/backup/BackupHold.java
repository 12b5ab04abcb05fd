package dev.vitrine.persistence.backup;

import dev.vitrine.persistence.database.Database;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Stops servers from deleting image files during a backup. It expires by itself if the process dies. */
final class BackupHold implements AutoCloseable {
    private static final Duration LIFE = Duration.ofMinutes(30);
    private static final Duration RENEW_EVERY = Duration.ofMinutes(1);

    private final String id = UUID.randomUUID().toString();
    private final Database database;
    private Instant renewed = Instant.now();

    BackupHold(Database database) {
        this.database = database;
        change("INSERT INTO media_hold (expires_at, id) VALUES (?, ?)", renewed.plus(LIFE));
    }

    void renew() {
        if (renewed.plus(RENEW_EVERY).isBefore(Instant.now())) {
            renewed = Instant.now();
            change("UPDATE media_hold SET expires_at = ? WHERE id = ?", renewed.plus(LIFE));
        }
    }

    @Override
    public void close() {
        change("DELETE FROM media_hold WHERE expires_at < ? OR id = ?", Instant.now());
    }

    private void change(String statement, Instant time) {
        database.run(() -> database.write(sql -> sql.execute(statement, time, id)));
    }
}

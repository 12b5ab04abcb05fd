package dev.vitrine.persistence.backup;

import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.persistence.database.CannotOpenStorage;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.Migrations;
import dev.vitrine.persistence.database.Tables;
import dev.vitrine.persistence.h2.H2Folder;
import dev.vitrine.persistence.upgrade.Upgrade;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Fills an empty installation from an archive. Rows go in last, in one transaction, so a failed run can be repeated. */
public final class Restore implements Closeable {
    private final ArchiveReader archive;

    /** Verifies the whole archive. Fails if it is damaged or was written by a later release. */
    public Restore(Path file) throws IOException {
        this.archive = new ArchiveReader(file);
    }

    /** Restores the archive. One with an older schema needs room in the temporary folder for a copy of its rows. */
    public void into(Database database, BlobStore blobs, Path tempFolder) throws IOException {
        database.inBulk(Restore::requireEmpty);
        archive.copyMediaTo(blobs);
        if (archive.schemaVersion() == Migrations.LATEST) {
            database.inBulk(sql -> {
                prepare(sql);
                loadRows(sql);
            });
        } else {
            upgradeRowsInto(database, blobs, Files.createTempDirectory(tempFolder, "restore"));
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    /** Loads old rows into a temporary database, where they are repaired and migrated like any old database. */
    private void upgradeRowsInto(Database database, BlobStore blobs, Path folder) throws IOException {
        try (DatabaseEngine engine = new H2Folder(folder, Duration.ofMinutes(1)).openForCommand()) {
            engine.upgrade(empty -> Upgrade.migrate(empty, archive.schemaVersion()));
            try (var old = new Database(engine)) {
                old.inBulk(this::loadRows);
            }
            Upgrade.run(engine, blobs);
            try (var upgraded = new Database(engine)) {
                database.inBulk(target -> upgraded.inSnapshot(source -> {
                    prepare(target);
                    Tables.BACKED_UP.forEach(table -> new TableRows(target, table).copyFrom(source));
                    return true;
                }));
            }
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(file -> file.toFile().delete());
            }
            Files.delete(folder);
        }
    }

    private void loadRows(Handle sql) {
        Tables.backedUpIn(sql).forEach(table -> {
            try (InputStream rows = archive.rowsOf(table)) {
                new TableRows(sql, table).readFrom(rows);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Clears the job queue. An unused server has already queued a sweep, which would clash with the archive's. */
    private static void prepare(Handle sql) {
        requireEmpty(sql);
        sql.execute("DELETE FROM job");
    }

    private static void requireEmpty(Handle sql) {
        if (!Tables.BACKED_UP.stream().allMatch(table -> table.equals("job") || new TableRows(sql, table).isEmpty())) {
            throw new CannotOpenStorage(
                    "The installation is not empty; restore into a new data folder or database, before its first start");
        }
    }
}

package dev.vitrine.persistence.check;

import dev.vitrine.application.call.Api;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.Tables;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.JdbiException;

/** Checks an installation of any schema version, while servers may be running. Each repair is audited. */
public final class StorageCheck {
    private static final int IMAGES_AT_ONCE = 1000;

    private final Database database;
    private final boolean repair;
    private final Consumer<String> progress;
    private final String mutationId = Ids.next("mutation_", Instant.now());

    /** Calls {@code progress} with the name of each step as it begins. */
    public StorageCheck(Database database, boolean repair, Consumer<String> progress) {
        this.database = database;
        this.repair = repair;
        this.progress = progress;
    }

    /** Compares indexes with tables, then derived values with the rows that they come from. */
    public List<Fault> checkRows() {
        var faults = new ArrayList<Fault>();
        for (String table : database.read(Tables::presentIn)) {
            progress.accept("the indexes of " + table);
            database.checkIndexes(table, repair)
                    .forEach(fault -> faults.add(new Fault(fault.objectId(), fault.description(), fault.repaired())));
        }
        boolean indexesSound = faults.stream().allMatch(Fault::repaired);
        faults.stream().filter(Fault::repaired).forEach(fault -> database.execute(() -> audit(fault)));
        for (RowRule rule : new RowRules(database.schemaVersion()).all()) {
            progress.accept(rule.topic());
            try {
                database.inSnapshot(sql -> sql.createQuery(rule.violations())
                                .mapTo(String.class)
                                .list())
                        .forEach(id -> faults.add(handle(rule, id)));
            } catch (JdbiException e) {
                if (indexesSound) {
                    throw e;
                }
                faults.add(new Fault(rule.topic(), "they cannot be checked until the indexes are repaired", false));
            }
        }
        return faults;
    }

    /** Finds images whose original is missing. Renditions are not checked, as they are made again on request. */
    public List<Fault> checkFiles(BlobStore blobs) {
        return database.read(Tables::presentIn).stream()
                .filter(List.of("image", "photo")::contains)
                .flatMap(table -> checkFiles(blobs, table).stream())
                .toList();
    }

    private List<Fault> checkFiles(BlobStore blobs, String table) {
        var faults = new ArrayList<Fault>();
        long total = database.inSnapshot(sql -> sql.createQuery("SELECT count(*) FROM " + table)
                .mapTo(long.class)
                .one());
        long done = 0;
        for (List<String> keys = keysAfter(table, "");
                !keys.isEmpty();
                keys = keysAfter(table, keys.get(keys.size() - 1))) {
            progress.accept("the files of %ss (%d of %d)".formatted(table, done, total));
            // The row is read again, since the image may have been deleted meanwhile.
            keys.stream()
                    .filter(key -> !blobs.exists(new MediaKey(key), BlobStore.ORIGINAL))
                    .flatMap(key -> database
                            .read(sql -> sql.select("SELECT id FROM " + table + " WHERE media_key = ?", key)
                                    .mapTo(String.class)
                                    .list())
                            .stream())
                    .forEach(id -> faults.add(new Fault(
                            id, "its original file is missing; put the file back, or delete the " + table, false)));
            done += keys.size();
        }
        return faults;
    }

    private List<String> keysAfter(String table, String key) {
        return database.read(sql -> sql.select(
                        "SELECT media_key FROM " + table + " WHERE media_key > ? ORDER BY media_key LIMIT ?",
                        key,
                        IMAGES_AT_ONCE)
                .mapTo(String.class)
                .list());
    }

    private Fault handle(RowRule rule, String id) {
        BiConsumer<Handle, String> mend = rule.repair();
        var fault = new Fault(id, rule.fault(), repair && mend != null);
        if (repair && mend != null) {
            database.execute(() -> {
                mend.accept(database.write(sql -> sql), id);
                audit(fault);
            });
        }
        return fault;
    }

    /** Writes an audit entry, using only the columns that every schema version has. */
    private void audit(Fault fault) {
        Instant now = Timestamps.now(Clock.systemUTC());
        database.write(sql -> sql.execute(
                """
            INSERT INTO audit_entry (id, mutation_id, mutation_name, object_id, changed_id, actor_id, api, params, created_at)
            VALUES (?, ?, 'repair', ?, ?, ?, ?, ?, ?)
            """,
                Ids.next(AuditEntry.ID_PREFIX, now),
                mutationId,
                fault.objectId(),
                fault.objectId(),
                Actor.OPERATOR.id(),
                Api.CLI.name(),
                JsonText.write(Params.NONE.with("fault", fault.description()).values()),
                now));
    }
}

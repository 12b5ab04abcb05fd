package dev.vitrine.persistence.upgrade;

import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.persistence.check.ProgressFilter;
import dev.vitrine.persistence.check.StorageCheck;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.Migrations;
import dev.vitrine.persistence.database.PostgresEngine;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings a database to this program's schema. A kill at any point leaves a state that the next try finishes. */
public final class Upgrade {
    private static final Logger LOG = LoggerFactory.getLogger(Upgrade.class);

    private Upgrade() {}

    public static void run(DatabaseEngine engine, BlobStore blobs) {
        int version = Migrations.versionOf(engine);
        if (version == Migrations.LATEST) {
            return;
        }
        if (version > 0) {
            LOG.info("Upgrading the database from schema version {} to {}", version, Migrations.LATEST);
        }
        engine.upgrade(target -> {
            // Another server may have upgraded it while this one waited, even past this program.
            int current = Migrations.versionOf(target);
            // Under version 1, a kill could leave half a transaction in H2. Migrations need sound rows and indexes.
            if (current == 1 && !(target instanceof PostgresEngine)) {
                repair(target, blobs);
            }
            if (current < Migrations.LATEST) {
                migrate(target, Migrations.LATEST);
            }
        });
    }

    /** Runs the missing migrations up to the version, and nothing else. */
    public static void migrate(DatabaseEngine engine, int version) {
        Migrations.apply(engine, version, new PeopleMigration());
    }

    private static void repair(DatabaseEngine engine, BlobStore blobs) {
        try (var database = new Database(engine)) {
            var check = new StorageCheck(database, true, new ProgressFilter(step -> LOG.info("Checking {}", step)));
            Stream.concat(check.checkRows().stream(), check.checkFiles(blobs).stream())
                    .forEach(fault -> LOG.warn("{}", fault));
        }
    }
}

package dev.vitrine.bootstrap;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.TempFile;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.blob.DiskBlobStore;
import dev.vitrine.persistence.blob.DiskTempFiles;
import dev.vitrine.persistence.blob.S3BlobStore;
import dev.vitrine.persistence.blob.TempFolder;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.Migrations;
import dev.vitrine.persistence.h2.H2Folder;
import dev.vitrine.persistence.upgrade.Upgrade;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.slf4j.LoggerFactory;

/** The open database and file stores of an installation. */
public record Stores(DatabaseEngine engine, Database database, BlobStore blobs, TempFolder tempFolder)
        implements AutoCloseable {

    static Stores forServer(Settings.Storage settings) {
        Stores stores = open(settings, H2Folder::openForServer, true);
        List<String> others = stores.database().read(stores.engine()::otherRolesWithAccess);
        if (!others.isEmpty()) {
            LoggerFactory.getLogger(Stores.class)
                    .warn(
                            "The database roles {} have been granted Vitrine's tables, so whoever acts as one may read addresses or add an admin key. Revoke that, or set VITRINE_DATABASE_SCHEMA; see docs/operate/storage.md",
                            others);
        }
        return stores;
    }

    /** Returns whether a server has ever started with these settings. This creates no file or table. */
    public static boolean exist(Settings.Storage settings) {
        return settings.postgres() == null
                ? h2Folder(settings).hasDatabase()
                : Migrations.versionOf(settings.postgres()) > 0;
    }

    /** Works whether or not a server is running. */
    public static Stores forCommand(Settings.Storage settings) {
        return open(settings, H2Folder::openForCommand, true);
    }

    /** Like {@link #forCommand}, but it does not upgrade an older database. */
    public static Stores withoutUpgrade(Settings.Storage settings) {
        return open(settings, H2Folder::openForCommand, false);
    }

    /** Gives back the space that a large transaction took on H2. The stores must be closed. */
    public static void compact(Settings.Storage settings) {
        if (settings.postgres() == null) {
            h2Folder(settings).compact();
        }
    }

    private static H2Folder h2Folder(Settings.Storage settings) {
        return new H2Folder(settings.dataDir(), settings.lockTimeout());
    }

    private static Stores open(Settings.Storage settings, Function<H2Folder, DatabaseEngine> h2, boolean upgrade) {
        TempFolder tempFolder;
        try {
            tempFolder = new TempFolder(settings.dataDir());
        } catch (IOException e) {
            throw new BadSetting(Setting.DATA_DIR, "is not a folder that can be written to: " + e.getMessage());
        }
        Settings.Bucket bucket = settings.bucket();
        BlobStore blobs = bucket == null
                ? new DiskBlobStore(settings.dataDir().resolve("media"))
                : new S3BlobStore(bucket.name(), bucket.endpoint(), bucket.region());
        DatabaseEngine engine = null;
        try {
            engine = settings.postgres() != null ? settings.postgres() : h2.apply(h2Folder(settings));
            if (upgrade) {
                Upgrade.run(engine, blobs);
            }
            return new Stores(engine, new Database(engine), blobs, tempFolder);
        } catch (RuntimeException e) {
            if (engine != null) {
                engine.close();
            }
            close(blobs);
            tempFolder.close();
            throw e;
        }
    }

    /** Refuses unless each store takes a write, which one that is full does not. */
    public void probe() {
        database.probe();
        MediaKey key = MediaKey.random();
        try (TempFile file = new DiskTempFiles(tempFolder).save(Content.of(new byte[1]), 1)) {
            blobs.put(key, "probe", file.content());
        } finally {
            blobs.deleteAll(key);
        }
    }

    @Override
    public void close() {
        database.close();
        engine.close();
        close(blobs);
        tempFolder.close();
    }

    private static void close(BlobStore blobs) {
        if (blobs instanceof S3BlobStore s3) {
            s3.close();
        }
    }
}

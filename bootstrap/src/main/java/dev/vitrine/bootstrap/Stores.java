package dev.vitrine.bootstrap;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.call.spi.ScratchFile;
import dev.vitrine.application.image.spi.BlobStore;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.blob.DiskBlobStore;
import dev.vitrine.persistence.blob.DiskScratch;
import dev.vitrine.persistence.blob.S3BlobStore;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.H2Engine;
import dev.vitrine.persistence.database.Migrations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiFunction;

/** The open database and file stores of an installation. */
public record Stores(Database database, BlobStore blobs, Path scratchFolder) implements AutoCloseable {

    static Stores forServer(Settings.Storage settings) {
        return open(settings, H2Engine::own);
    }

    /** Whether a server has ever started on these settings. Asking makes nothing. */
    public static boolean exist(Settings.Storage settings) {
        return settings.postgres() == null
                ? H2Engine.existsIn(settings.dataDir())
                : Migrations.haveRun(settings.postgres());
    }

    /** Works whether or not a server is running. */
    public static Stores forCommand(Settings.Storage settings) {
        return open(settings, H2Engine::join);
    }

    private static Stores open(Settings.Storage settings, BiFunction<Path, Duration, DatabaseEngine> h2) {
        Path scratch = settings.dataDir().resolve("tmp").toAbsolutePath();
        try {
            Files.createDirectories(scratch);
        } catch (IOException e) {
            throw new BadSetting(Setting.DATA_DIR, "is not a folder that can be written to: " + e.getMessage());
        }
        Settings.Bucket bucket = settings.bucket();
        BlobStore blobs = bucket == null
                ? new DiskBlobStore(settings.dataDir().resolve("media"))
                : new S3BlobStore(bucket.name(), bucket.endpoint(), bucket.region());
        DatabaseEngine postgres = settings.postgres();
        return new Stores(
                new Database(postgres != null ? postgres : h2.apply(settings.dataDir(), settings.lockTimeout())),
                blobs,
                scratch);
    }

    /** Refuses unless each store takes a write, which one that is full does not. */
    public void probe() {
        database.probe();
        MediaKey key = MediaKey.random();
        try (ScratchFile file = new DiskScratch(scratchFolder).save(Content.of(new byte[1]), 1)) {
            blobs.put(key, "probe", file.content());
        } finally {
            blobs.deleteAll(key, "");
        }
    }

    @Override
    public void close() {
        database.close();
        if (blobs instanceof S3BlobStore s3) {
            s3.close();
        }
    }
}

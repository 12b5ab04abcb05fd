package dev.vitrine.bootstrap;

import dev.vitrine.application.image.spi.BlobStore;
import dev.vitrine.bootstrap.settings.BadSetting;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.persistence.blob.DiskBlobStore;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Engine;
import dev.vitrine.persistence.database.H2Engine;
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

    /** Works whether or not a server is running. */
    public static Stores forCommand(Settings.Storage settings) {
        return open(settings, H2Engine::join);
    }

    private static Stores open(Settings.Storage settings, BiFunction<Path, Duration, Engine> h2) {
        Path scratch = settings.dataDir().resolve("tmp").toAbsolutePath();
        try {
            Files.createDirectories(scratch);
        } catch (IOException e) {
            throw new BadSetting(Setting.DATA_DIR, "is not a folder that can be written to: " + e.getMessage());
        }
        return new Stores(
                new Database(h2.apply(settings.dataDir(), settings.lockTimeout())),
                new DiskBlobStore(settings.dataDir().resolve("media")),
                scratch);
    }

    @Override
    public void close() {
        database.close();
    }
}

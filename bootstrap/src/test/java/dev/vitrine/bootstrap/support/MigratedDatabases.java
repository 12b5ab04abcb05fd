package dev.vitrine.bootstrap.support;

import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Migrating takes half of a server's start. So each kind of database is migrated once, and tests get copies of it. */
final class MigratedDatabases {
    private static final String H2_FILE = "vitrine.mv.db";

    private MigratedDatabases() {}

    /** Leaves a folder that already has a database as it is. */
    static void copyToH2(Path folder) {
        if (Files.notExists(folder.resolve(H2_FILE))) {
            try {
                Files.copy(H2.FOLDER.resolve(H2_FILE), folder.resolve(H2_FILE));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Leaves a database that already has tables as it is. */
    static void copyToPostgres(String url) {
        if (!Postgres.hasTables(url)) {
            Postgres.replaceWithCopy(url, Postgresql.URL);
        }
    }

    private static Installation migrate(String url) {
        Installation template = new Installation().with(Setting.DATABASE_URL, url);
        Stores.forCommand(Settings.of(template.settings()).storage()).close();
        return template;
    }

    private static final class H2 {
        static final Path FOLDER = migrate("").folder();
    }

    private static final class Postgresql {
        static final String URL = migrate(Postgres.newDatabase()).settings().get(Setting.DATABASE_URL);
    }
}

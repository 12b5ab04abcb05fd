package dev.vitrine.persistence.h2;

import static org.assertj.core.api.Assertions.assertThatCode;

import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.Migrations;
import dev.vitrine.persistence.upgrade.Upgrade;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import org.h2.mvstore.MVStore;

/** A migrated H2 database, and what a crash would leave of it at any moment. */
record OpenDatabase(Path folder, DatabaseEngine engine, Database database) implements AutoCloseable {
    static OpenDatabase in(Path folder) {
        DatabaseEngine engine = new H2Folder(folder, Duration.ofSeconds(30)).openForServer();
        engine.upgrade(copy -> Upgrade.migrate(copy, Migrations.LATEST));
        return new OpenDatabase(folder, engine, new Database(engine));
    }

    void execute(String script) {
        database.execute(() -> database.write(sql -> sql.createScript(script).execute()));
    }

    /** Copies the file between two of H2's writes to it. */
    Path crash() {
        try {
            Path copy = Files.createTempDirectory(folder, "crashed");
            database.inSnapshot(sql -> H2File.sessionOf(sql.getConnection())
                            .getDatabase()
                            .getStore()
                            .getMvStore())
                    .executeFilestoreOperation(() -> assertThatCode(
                                    () -> Files.copy(folder.resolve("vitrine.mv.db"), copy.resolve("vitrine.mv.db")))
                            .doesNotThrowAnyException());
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the file in the folder holds any part of a transaction that had not ended. */
    static boolean holdsOpenTransaction(Path crashed) {
        try (MVStore store = new MVStore.Builder()
                .fileName(crashed.resolve("vitrine.mv.db").toString())
                .readOnly()
                .open()) {
            return store.getMapNames().stream().anyMatch(name -> name.startsWith("undoLog") && store.hasData(name));
        }
    }

    /** Opens the folder as the next start would, and deletes its file afterwards. */
    static <T> T afterRestart(Path crashed, Function<Database, T> query) {
        try (DatabaseEngine engine = new H2Folder(crashed, Duration.ofSeconds(30)).openForCommand();
                var database = new Database(engine)) {
            return query.apply(database);
        } finally {
            crashed.resolve("vitrine.mv.db").toFile().delete();
        }
    }

    static int count(Database database, String query) {
        return database.read(sql -> sql.select(query).mapTo(int.class).one());
    }

    @Override
    public void close() {
        database.close();
        engine.close();
    }
}

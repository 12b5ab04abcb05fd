package dev.vitrine.persistence.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.Migrations;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2EngineTest {
    @TempDir
    Path folder;

    @Test
    @Tag("slow")
    void aRollbackNeverUndoesAnotherTransactionsCommit() {
        try (var open = OpenDatabase.in(folder)) {
            Database database = open.database();
            database.execute(() -> database.write(sql -> sql.createScript(
                            "CREATE TABLE counter (id INT PRIMARY KEY, n INT); INSERT INTO counter VALUES (1, 0)")
                    .execute()));
            ExecutorService threads = Executors.newFixedThreadPool(8);

            IntStream.range(0, 12_000)
                    .mapToObj(i -> CompletableFuture.runAsync(
                                    () -> database.execute(() -> database.write(sql -> countOrRefuse(sql, i))), threads)
                            .exceptionally(refused -> null))
                    .toList()
                    .forEach(CompletableFuture::join);
            threads.shutdown();

            assertThat(database.<Integer>read(sql ->
                            sql.select("SELECT n FROM counter").mapTo(int.class).one()))
                    .isEqualTo(3000);
        }
    }

    private static int countOrRefuse(Handle sql, int turn) {
        sql.select("SELECT n FROM counter WHERE id = 1 FOR UPDATE")
                .mapTo(int.class)
                .one();
        if (turn % 4 != 0) {
            throw Reason.FORBIDDEN.with().refusal();
        }
        return sql.execute("UPDATE counter SET n = n + 1 WHERE id = 1");
    }

    /**
     * Left to grow, the file takes two blocks for each commit. Once space is reused, it holds only the last few seconds
     * of them; the pause caps how many those are, so a slow machine can only make the file smaller.
     */
    @Test
    @Tag("slow")
    void underSustainedWritesTheFileLevelsOff() throws InterruptedException {
        int commits = 1000;
        try (var open = OpenDatabase.in(folder)) {
            Database database = open.database();
            for (int i = 0; i < commits; i++) {
                database.probe();
                Thread.sleep(10);
            }

            assertThat(folder.resolve("vitrine.mv.db").toFile().length()).isLessThan(commits * 4096L);
        }
    }

    @Test
    void theLatestVersionIsThatOfTheLastMigration() {
        try (var open = OpenDatabase.in(folder)) {
            assertThat(OpenDatabase.count(
                            open.database(), "SELECT count(*) FROM flyway_schema_history WHERE type = 'SQL'"))
                    .isEqualTo(new File("src/main/resources/dev/vitrine/persistence/migrations").list().length);
            assertThat(open.database().schemaVersion()).isEqualTo(Migrations.LATEST);
        }
    }

    @Test
    @Tag("slow")
    void anIdleFileShrinksToWhatItHolds() {
        try (var open = OpenDatabase.in(folder)) {
            File file = folder.resolve("vitrine.mv.db").toFile();
            open.execute(
                    "CREATE TABLE item AS SELECT ROWNUM() AS x, SECURE_RAND(1000) AS label FROM SYSTEM_RANGE(1, 30000)");
            long full = file.length();
            open.execute("DELETE FROM item WHERE MOD(x, 10) > 0");

            for (int wait = 0; wait < 600 && file.length() > full / 3; wait++) {
                LockSupport.parkNanos(100_000_000);
            }

            assertThat(file.length()).isLessThanOrEqualTo(full / 3);
            assertThat(OpenDatabase.<Integer>afterRestart(
                            open.crash(), restarted -> OpenDatabase.count(restarted, "SELECT count(label) FROM item")))
                    .isEqualTo(3000);
        }
    }

    @Test
    void aFolderIsCompactedOnlyWhileNoServerHasIt() {
        File file = folder.resolve("vitrine.mv.db").toFile();
        var h2 = new H2Folder(folder, Duration.ofSeconds(30));
        try (var open = OpenDatabase.in(folder)) {
            open.execute(
                    "CREATE TABLE item AS SELECT ROWNUM() AS x, SECURE_RAND(1000) AS label FROM SYSTEM_RANGE(1, 3000)");
            h2.compact();
            open.execute("DELETE FROM item WHERE MOD(x, 10) > 0");
        }

        h2.compact();

        assertThat(file.length()).isLessThan(500_000);
        assertThat(OpenDatabase.<Integer>afterRestart(
                        folder, database -> OpenDatabase.count(database, "SELECT count(label) FROM item")))
                .isEqualTo(300);
    }

    @Test
    void anUpgradeThatStopsHalfwayLeavesTheFileAsItWas() {
        OpenDatabase.in(folder).close();
        try (DatabaseEngine engine = new H2Folder(folder, Duration.ofSeconds(30)).openForServer()) {
            assertThatThrownBy(() -> engine.upgrade(copy -> {
                        try (var database = new Database(copy)) {
                            database.inBulk(sql -> sql.execute("DROP TABLE vote"));
                        }
                        throw new IllegalStateException("Stopped");
                    }))
                    .hasMessage("Stopped");
        }

        assertThat(OpenDatabase.<Integer>afterRestart(
                        folder, database -> OpenDatabase.count(database, "SELECT count(*) FROM vote")))
                .isZero();
    }
}

package dev.vitrine.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.vitrine.domain.failure.Reason;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class H2EngineTest {
    @TempDir
    Path folder;

    @Test
    void aRollbackNeverUndoesAnotherTransactionsCommit() {
        try (var database = new Database(H2Engine.own(folder, Duration.ofSeconds(30)))) {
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
    void underSustainedWritesTheFileLevelsOff() throws InterruptedException {
        int commits = 1000;
        try (var database = new Database(H2Engine.own(folder, Duration.ofSeconds(30)))) {
            for (int i = 0; i < commits; i++) {
                database.probe();
                Thread.sleep(10);
            }

            assertThat(folder.resolve("vitrine.mv.db").toFile().length()).isLessThan(commits * 4096L);
        }
    }

    @Test
    void theLatestMigrationIsTheLastFile() {
        assertThat(new File("src/main/resources", Migrations.FOLDER).list())
                .hasSize(Migrations.LATEST)
                .anyMatch(name -> name.startsWith("V" + Migrations.LATEST + "__"));
    }

    /** A copy of the open file is what a crash would leave. The writes go on until space has long been reused. */
    @Test
    void everyCommitIsFoundAfterACrashOnceSpaceIsReused(@TempDir Path crashed) throws Exception {
        try (var database = new Database(H2Engine.own(folder, Duration.ofSeconds(30)))) {
            Instant start = Instant.now();
            for (int commits = 1; start.plusSeconds(7).isAfter(Instant.now()); commits++) {
                database.run(() -> database.write(sql -> sql.execute(
                        "INSERT INTO write_probe (id) VALUES (?)",
                        UUID.randomUUID().toString())));
                database.read(sql -> H2Store.behind(sql.getConnection()))
                        .orElseThrow()
                        .executeFilestoreOperation(() -> assertThatCode(() -> Files.copy(
                                        folder.resolve("vitrine.mv.db"),
                                        crashed.resolve("copy.mv.db"),
                                        StandardCopyOption.REPLACE_EXISTING))
                                .doesNotThrowAnyException());

                int found = Jdbi.create("jdbc:h2:" + crashed.resolve("copy")
                                + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;ACCESS_MODE_DATA=r")
                        .withHandle(sql -> sql.select("SELECT count(*) FROM write_probe")
                                .mapTo(int.class)
                                .one());
                assertThat(found).isEqualTo(commits);
            }
        }
    }
}

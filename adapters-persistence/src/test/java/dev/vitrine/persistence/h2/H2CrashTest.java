package dev.vitrine.persistence.h2;

import static dev.vitrine.persistence.h2.OpenDatabase.afterRestart;
import static dev.vitrine.persistence.h2.OpenDatabase.count;
import static dev.vitrine.persistence.h2.OpenDatabase.holdsOpenTransaction;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.DatabaseEngine;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way in which H2's file gets written must leave it between whole transactions. */
@Tag("slow")
class H2CrashTest {
    private static final String COUNT = "SELECT count(*) FROM item";

    @TempDir
    Path folder;

    @AutoClose
    private OpenDatabase open;

    private Database database;

    @BeforeEach
    void createTables() {
        open = OpenDatabase.in(folder);
        database = open.database();
        open.execute("""
                CREATE TABLE item (id VARCHAR PRIMARY KEY, label VARCHAR);
                CREATE INDEX item_by_label ON item (label);
                CREATE TABLE total (n INT);
                INSERT INTO total VALUES (0)""");
    }

    /** The pause is longer than the delay of H2's background writer, and than a turn of compaction. */
    @ParameterizedTest
    @CsvSource({"server, server", "server, command", "command, server"})
    void nothingSavesTheFileWhileATransactionIsOpen(String pausing, String committing) {
        try (DatabaseEngine remote = new H2Folder(folder, Duration.ofSeconds(30)).openForCommand();
                var command = new Database(remote)) {
            Database first = pausing.equals("server") ? database : command;
            Database second = committing.equals("server") ? database : command;

            CompletableFuture<Void> other = first.run(() -> {
                addItem(first);
                CompletableFuture<Void> started = CompletableFuture.runAsync(second::probe);
                LockSupport.parkNanos(Duration.ofMillis(1500).toNanos());
                assertThat(holdsOpenTransaction(open.crash())).isFalse();
                assertThat(count(database, "SELECT 1")).isOne();
                return started;
            });

            other.join();
            assertThat(afterRestart(open.crash(), H2CrashTest::soundCount)).isOne();
        }
    }

    @Test
    void readsDoNotWaitForAWriter() {
        int seen = database.run(() -> {
            addItem(database);
            return CompletableFuture.supplyAsync(() -> count(database, COUNT))
                    .orTimeout(20, TimeUnit.SECONDS)
                    .join();
        });

        assertThat(seen).isZero();
    }

    @Test
    void amongCommitsAndRollbacksOfOneRowEveryStateOnTheDiskIsWholeAndHasAllThatWasAcknowledged() {
        var acknowledged = new AtomicInteger();
        var stop = new AtomicBoolean();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<CompletableFuture<Void>> writers = IntStream.range(0, 8)
                .mapToObj(writer -> CompletableFuture.runAsync(
                        () -> {
                            while (!stop.get()) {
                                database.execute(() -> addItem(database));
                                acknowledged.incrementAndGet();
                                assertThatThrownBy(this::addItemAndRefuse).isInstanceOf(Refusal.class);
                            }
                        },
                        threads))
                .toList();
        try {
            for (int crash = 0; crash < 15; crash++) {
                int before = acknowledged.get();
                Path crashed = open.crash();

                assertThat(holdsOpenTransaction(crashed)).isFalse();
                assertThat(afterRestart(crashed, H2CrashTest::soundCount)).isGreaterThanOrEqualTo(before);
            }
        } finally {
            stop.set(true);
            threads.shutdown();
            writers.forEach(CompletableFuture::join);
        }
        assertThat(soundCount(database)).isPositive().isEqualTo(acknowledged.get());
    }

    @Test
    void aTransactionThatOutgrowsMemoryIsAllThereOrNotAtAll() {
        int rows = 30_000;
        var crashes = new ArrayList<Path>();
        CompletableFuture<Void> bulk = CompletableFuture.runAsync(() -> database.inBulk(sql -> {
            sql.execute(
                    "INSERT INTO item SELECT RANDOM_UUID(), RANDOM_UUID() || REPEAT('x', 200) FROM SYSTEM_RANGE(1, ?)",
                    rows);
            sql.execute("UPDATE total SET n = ?", rows);
        }));
        long copiedSize = 0;
        while (!bulk.isDone() && crashes.size() < 6) {
            long size = folder.resolve("vitrine.mv.db").toFile().length();
            if (size > copiedSize * 2) {
                copiedSize = size;
                crashes.add(open.crash());
            }
            LockSupport.parkNanos(1_000_000);
        }
        bulk.join();

        assertThat(crashes).as("H2 saved in the middle").anyMatch(OpenDatabase::holdsOpenTransaction);
        assertThat(crashes.stream().map(crashed -> afterRestart(crashed, H2CrashTest::soundCount)))
                .isSubsetOf(0, rows);
        assertThat(afterRestart(open.crash(), H2CrashTest::soundCount)).isEqualTo(rows);
    }

    /** The writes go on until space has long been reused. */
    @Test
    void everyCommitIsFoundAfterACrashOnceSpaceIsReused() {
        Instant start = Instant.now();
        for (int commits = 1; start.plusSeconds(7).isAfter(Instant.now()); commits++) {
            database.execute(() -> addItem(database));
            Path crashed = open.crash();
            int found = Jdbi.create("jdbc:h2:" + crashed.resolve("vitrine")
                            + ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;ACCESS_MODE_DATA=r")
                    .withHandle(sql -> sql.select(COUNT).mapTo(int.class).one());
            crashed.resolve("vitrine.mv.db").toFile().delete();

            assertThat(found).isEqualTo(commits);
        }
    }

    private void addItemAndRefuse() {
        database.execute(() -> {
            addItem(database);
            throw Reason.FORBIDDEN.with().refusal();
        });
    }

    private static void addItem(Database database) {
        database.write(sql -> sql.execute("UPDATE total SET n = n + 1")
                + sql.execute("INSERT INTO item VALUES (RANDOM_UUID(), RANDOM_UUID())"));
    }

    private static int soundCount(Database database) {
        assertThat(database.checkIndexes("item", false)).isEmpty();
        assertThat(count(database, "SELECT n FROM total")).isEqualTo(count(database, COUNT));
        return count(database, COUNT);
    }
}

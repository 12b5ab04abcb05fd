package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.contract.PortContract;
import dev.vitrine.application.contract.StorageContracts;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.FileLedger;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.application.wiring.OutboundPorts;
import dev.vitrine.bootstrap.Core;
import dev.vitrine.bootstrap.Extensions;
import dev.vitrine.bootstrap.Stores;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.settings.Settings;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.image.MediaKey;
import dev.vitrine.persistence.database.Database;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Runs the storage ports' contracts on the real adapters. The installation is opened once, and emptied for each test. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class RealStorageContracts extends StorageContracts {
    private Stores stores;
    private Core core;
    private List<String> tables;

    abstract Backends backends();

    @BeforeAll
    void open() {
        Installation installation = backends().install().with(Setting.LOCK_TIMEOUT_MS, 200);
        Settings settings = Settings.of(installation.settings());
        stores = installation.open();
        core = new Core(settings, Extensions.standard(settings), stores, "", null);
        tables = stores.database()
                .read(sql -> sql.select("""
                SELECT table_name FROM information_schema.tables
                WHERE table_schema = current_schema AND table_name NOT LIKE 'flyway%'
                """).mapTo(String.class).list());
    }

    @AfterAll
    void close() {
        core.close();
        stores.close();
    }

    @Override
    protected OutboundPorts emptyPorts() {
        Database database = stores.database();
        database.execute(() -> tables.forEach(table -> database.write(sql -> sql.execute("DELETE FROM " + table))));
        return core.ports();
    }

    /** What a fake cannot show, since it runs one transaction at a time and keeps its files in a map. */
    @Nested
    class OnlyRealAdapters extends PortContract {

        @Test
        void aLockedRowCanBeRead() {
            Subject jug = insertProduct("Jug");

            assertThat(whileLocked(jug, () -> ports.subjects().find(jug.id()))).contains(jug);
        }

        @Test
        void aSecondLockOnARowTimesOut() {
            Subject jug = insertProduct("Jug");

            assertThat(whileLocked(
                            jug,
                            () -> catchThrowable(
                                    () -> write(() -> ports.subjects().lock(jug.id())))))
                    .isInstanceOf(LockTimeout.class);
        }

        @Test
        void aSweepThatRacesAnUploadNeverSharesItsFiles() {
            FileLedger ledger = ports.ledger();
            for (int i = 0; i < 20; i++) {
                MediaKey key = MediaKey.random();
                write(() -> ledger.reserve(key, NOW));

                assertThat(Concurrently.run(
                                2,
                                side -> inTransaction(
                                        () -> side == 0 ? ledger.claim(key) : ledger.markForDeletion(key))))
                        .containsExactlyInAnyOrder(true, false);
            }
        }

        @Test
        @Tag("slow")
        void deletingReachesMoreFilesThanS3ListsAtOnce() {
            BlobStore blobs = ports.blobs();
            MediaKey key = MediaKey.random();
            Concurrently.run(5, thread -> {
                IntStream.range(0, 201)
                        .forEach(i -> blobs.put(key, "crop-" + thread + "-" + i, Content.of(new byte[1])));
                return thread;
            });

            blobs.delete(key, name -> name.startsWith("crop-"));

            assertThat(blobs.open(key, "crop-0-0")).isEmpty();
            assertThat(blobs.open(key, "crop-4-99")).isEmpty();
        }

        /** Runs the work on another thread, while this one holds the subject's lock. */
        private <T> T whileLocked(Subject subject, Supplier<T> work) {
            return inTransaction(() -> {
                ports.subjects().lock(subject.id());
                return Concurrently.run(1, other -> work.get()).get(0);
            });
        }
    }
}

package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.call.Content;
import dev.vitrine.application.memory.RepositoryContract;
import dev.vitrine.application.spi.BlobStore;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.application.spi.SubjectRepository;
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
import dev.vitrine.persistence.repository.SqlFileLedger;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What the outbound ports must do, whatever is behind them. */
@ParameterizedClass(name = "{0}")
@EnumSource(Backends.class)
class StorageContractTest extends RepositoryContract {
    private static final Instant NOW = Instant.parse("2026-03-29T01:30:00.123Z");

    @Parameter
    Backends backends;

    @AutoClose
    private Stores stores;

    private Database database;
    private SubjectRepository subjects;
    private OutboundPorts ports;

    @BeforeEach
    void open() {
        Installation installation = backends.install().with(Setting.LOCK_TIMEOUT_MS, 200);
        Settings settings = Settings.of(installation.settings());
        stores = installation.open();
        ports = new Core(settings, Extensions.standard(settings), stores, "", null).ports();
        database = stores.database();
        subjects = ports.subjects();
    }

    @Override
    protected OutboundPorts ports() {
        return ports;
    }

    @Test
    void aLockedRowCanBeReadButASecondLockTimesOut() {
        Subject subject = insert("Jug");

        database.execute(() -> {
            subjects.lock(subject.id());
            Concurrently.run(1, other -> {
                assertThat(subjects.find(subject.id())).contains(subject);
                return assertThatThrownBy(() -> database.run(() -> subjects.lock(subject.id())))
                        .isInstanceOf(LockTimeout.class);
            });
        });
    }

    @Test
    void ofAnUploadAndASweepOnlyOneGetsTheFiles() {
        var ledger = new SqlFileLedger(database);
        for (int i = 0; i < 20; i++) {
            MediaKey key = MediaKey.random();
            database.execute(() -> ledger.reserve(key, NOW));

            assertThat(Concurrently.run(
                            2, side -> database.run(() -> side == 0 ? ledger.claim(key) : ledger.markForDeletion(key))))
                    .containsExactlyInAnyOrder(true, false);
        }
    }

    @Test
    void blobsAreReplacedWholeAndDeletedByPrefixPastAnyPageSize() throws IOException {
        BlobStore blobs = stores.blobs();
        MediaKey key = MediaKey.random();
        blobs.put(key, "original", Content.of(new byte[3_000_000]));
        blobs.put(key, "original", Content.of(new byte[] {1, 2}));
        assertThat(Stream.of("original", "never").map(name -> blobs.exists(key, name)))
                .containsExactly(true, false);
        Concurrently.run(
                5,
                thread -> IntStream.range(0, 201)
                        .peek(i -> blobs.put(key, "crop-" + thread + "-" + i, Content.of(new byte[1])))
                        .sum());

        blobs.delete(key, name -> name.startsWith("crop-"));

        assertThat(List.of("crop-0-0", "crop-4-99", "never"))
                .allSatisfy(name -> assertThat(blobs.open(key, name)).isEmpty());
        try (InputStream kept = blobs.open(key, "original").orElseThrow()) {
            assertThat(kept.readAllBytes()).containsExactly(1, 2);
        }
        blobs.deleteAll(key);
        blobs.deleteAll(key);
        assertThat(blobs.open(key, "original")).isEmpty();
    }
}

package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Postgres;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.Migrations;
import dev.vitrine.persistence.database.PostgresEngine;
import dev.vitrine.persistence.database.PostgresUrl;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

/** Servers that start together on one PostgreSQL. Each engine has connections of its own, as each server would. */
class ConcurrentMigrationTest {
    private static final Duration LOCK_TIMEOUT = Duration.ofMillis(50);

    private final String url = Postgres.newDatabase();

    @Test
    void aFailedUpgradeLetsTheNextOneRun() {
        assertThatIllegalStateException()
                .isThrownBy(() -> engine().upgrade(target -> {
                    throw new IllegalStateException();
                }));

        Concurrently.run(2, i -> {
            engine().upgrade(target -> Migrations.apply(target, Migrations.LATEST));
            return true;
        });

        assertThat(Migrations.versionOf(engine())).isEqualTo(Migrations.LATEST);
    }

    @Test
    void oneUpgradesAtATimeAndTheOthersWaitPastTheLockTimeout() {
        var running = new AtomicInteger();
        var mostAtOnce = new AtomicInteger();

        Concurrently.run(3, i -> {
            engine().upgrade(target -> {
                mostAtOnce.accumulateAndGet(running.incrementAndGet(), Math::max);
                LockSupport.parkNanos(LOCK_TIMEOUT.multipliedBy(5).toNanos());
                running.decrementAndGet();
            });
            return true;
        });

        assertThat(mostAtOnce).hasValue(1);
    }

    private DatabaseEngine engine() {
        return new PostgresEngine(PostgresUrl.parse(url, "vitrine"), LOCK_TIMEOUT);
    }
}

package dev.vitrine.bootstrap.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.bootstrap.settings.Setting;
import dev.vitrine.bootstrap.support.Client;
import dev.vitrine.bootstrap.support.Concurrently;
import dev.vitrine.bootstrap.support.Installation;
import dev.vitrine.bootstrap.support.Op;
import dev.vitrine.bootstrap.support.Outcome;
import dev.vitrine.bootstrap.support.Postgres;
import dev.vitrine.bootstrap.support.Server;
import dev.vitrine.bootstrap.support.Via;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.persistence.database.DatabaseEngine;
import dev.vitrine.persistence.database.Migrations;
import dev.vitrine.persistence.database.PostgresEngine;
import dev.vitrine.persistence.database.PostgresUrl;
import dev.vitrine.persistence.upgrade.Upgrade;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Starting on PostgreSQL, alone and together. Each engine has connections of its own, as each server would. */
class PostgresStartTest {
    private static final Duration LOCK_TIMEOUT = Duration.ofMillis(50);

    private final String url = Postgres.newDatabase();

    @Test
    void aFailedUpgradeLetsTheNextOneRun() {
        assertThatIllegalStateException()
                .isThrownBy(() -> engine().upgrade(target -> {
                    throw new IllegalStateException();
                }));

        Concurrently.run(2, i -> {
            engine().upgrade(target -> Upgrade.migrate(target, Migrations.LATEST));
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

    @Test
    void theLimitOfWebhooksIsExactUnderARace() {
        try (Server server = new Installation().onPostgres().start()) {
            Client admin = server.admin(Via.REST);
            IntFunction<Outcome> addWebhook = i ->
                    admin.run(Op.WEBHOOK_CREATE, "url", "http://127.0.0.1/" + i, "events", List.of("article.deleted"));
            IntStream.range(1, Webhook.MAX_COUNT)
                    .forEach(i -> addWebhook.apply(i).ok());

            assertThat(Concurrently.tally(12, addWebhook)).containsEntry("OK", 1L);
        }
    }

    @Test
    void oneFirstKeyIsMadeUnderARace() {
        try (Server server = new Installation().with(Setting.DATABASE_URL, url).start()) {
            ApiKeys keys = server.vitrine().core().useCases().apiKeys();

            assertThat(Concurrently.run(
                            12,
                            i -> keys.createFirst(Caller.operator(), ErrorMapper.REFUSAL)
                                    .orElseThrow(refusal -> refusal)))
                    .filteredOn(Optional::isPresent)
                    .hasSize(1);
        }
    }

    @Test
    void anotherProgramsTableNamedSubjectIsNotAdopted() {
        new Installation()
                .with(Setting.DATABASE_URL, url)
                .execute("CREATE SCHEMA vitrine; CREATE TABLE vitrine.subject (name TEXT)");

        assertThatThrownBy(() -> Migrations.versionOf(engine())).hasMessageContaining("[subject]");
    }

    private DatabaseEngine engine() {
        return new PostgresEngine(PostgresUrl.parse(url, "vitrine"), LOCK_TIMEOUT);
    }
}

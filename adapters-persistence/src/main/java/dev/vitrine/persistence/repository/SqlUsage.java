package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.UsageRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.throttle.Throttle;
import dev.vitrine.domain.throttle.Usage;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.SqlTimes;
import dev.vitrine.persistence.database.Where;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.StatementContext;

/** One row for each actor and throttle. */
public record SqlUsage(Database database) implements UsageRepository {
    private static final String SELECT =
            "SELECT used, resets_at FROM throttle_usage WHERE actor_id = ? AND throttle = ?";

    @Override
    public Usage find(Actor actor, Throttle throttle) {
        return database.read(sql -> sql.select(SELECT, actor.id(), throttle.name())
                        .map(SqlUsage::read)
                        .findOne())
                .orElse(Usage.NONE);
    }

    @Override
    public void update(Actor actor, Throttle throttle, UnaryOperator<Usage> change) {
        database.write(sql -> {
            Optional<Usage> locked = lock(sql, actor, throttle);
            while (locked.isEmpty()) {
                sql.execute("""
                        INSERT INTO throttle_usage (actor_id, throttle, used, resets_at) VALUES (?, ?, ?, ?)
                        ON CONFLICT DO NOTHING
                        """, actor.id(), throttle.name(), Usage.NONE.used(), Usage.NONE.resetsAt());
                locked = lock(sql, actor, throttle);
            }
            Usage usage = change.apply(locked.get());
            return sql.execute(
                    "UPDATE throttle_usage SET used = ?, resets_at = ? WHERE actor_id = ? AND throttle = ?",
                    usage.used(),
                    usage.resetsAt(),
                    actor.id(),
                    throttle.name());
        });
    }

    @Override
    public void deleteOf(Collection<String> actorIds) {
        database.write(sql -> new Where().andAnyOf("actor_id = %s", actorIds).delete(sql, "throttle_usage"));
    }

    @Override
    public void deleteExpired(Instant now) {
        database.write(sql -> sql.execute("DELETE FROM throttle_usage WHERE resets_at < ?", now));
    }

    private static Optional<Usage> lock(Handle sql, Actor actor, Throttle throttle) {
        return sql.select(SELECT + " FOR UPDATE", actor.id(), throttle.name())
                .map(SqlUsage::read)
                .findOne();
    }

    private static Usage read(ResultSet row, StatementContext context) throws SQLException {
        return new Usage(row.getInt("used"), SqlTimes.read(row, "resets_at"));
    }
}

package dev.vitrine.persistence.database;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.time.Duration;

/** Opens connection pools with short timeouts, so that an outage causes a quick refusal instead of a hang. */
public final class Pools {
    private static final Duration WAIT_FOR_CONNECTION = Duration.ofSeconds(3);
    private static final Duration WAIT_FOR_VALIDATION = Duration.ofSeconds(1);

    private Pools() {}

    public static HikariDataSource open(String name, int size, DatabaseEngine engine, Duration socketTimeout) {
        var config = new HikariConfig();
        config.setPoolName(name);
        config.setMaximumPoolSize(size);
        config.setMinimumIdle(1);
        config.setConnectionTimeout(WAIT_FOR_CONNECTION.toMillis());
        config.setValidationTimeout(WAIT_FOR_VALIDATION.toMillis());
        engine.configure(config, socketTimeout);
        try {
            return new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw new CannotOpenStorage("Cannot open the database", requireNonNullElse(e.getCause(), e));
        }
    }
}

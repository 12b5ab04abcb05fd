package dev.vitrine.persistence.h2;

import com.zaxxer.hikari.HikariConfig;
import dev.vitrine.persistence.database.DatabaseEngine;
import java.sql.Connection;
import java.time.Duration;
import java.util.Map;

/** The parts of the engine that are the same for embedded H2 and for H2 reached through a running server. */
abstract class H2Dialect implements DatabaseEngine {
    /**
     * Each flush writes to new space, which is reused after the retention time. H2's default of 45 seconds wastes a
     * gigabyte. Compression more than halves the file, and adds about 10% to a write's processor time.
     */
    private static final String SETTINGS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DB_CLOSE_ON_EXIT=FALSE"
            + ";TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;OPTIMIZE_REUSE_RESULTS=0;RETENTION_TIME=2000;COMPRESS=TRUE";

    static {
        System.setProperty("h2.bindAddress", "127.0.0.1");
    }

    private final String name;
    private final Duration lockTimeout;

    /** Takes the database's location as it appears in a JDBC URL. */
    H2Dialect(String name, Duration lockTimeout) {
        this.name = name;
        this.lockTimeout = lockTimeout;
    }

    final String name() {
        return name;
    }

    @Override
    public final void configure(HikariConfig pool, Duration socketTimeout) {
        pool.setJdbcUrl("jdbc:h2:" + name + SETTINGS);
        pool.setExceptionOverride(new EvictOnOutage());
        pool.setConnectionTestQuery("SELECT 1");
    }

    @Override
    public final Duration lockTimeout() {
        return lockTimeout;
    }

    @Override
    public final Map<String, String> placeholders() {
        return Map.of("key", "VARCHAR", "addColumns", "ADD (", "andColumn", ",", "endColumns", ")");
    }

    @Override
    public final int snapshotLevel() {
        return Connection.TRANSACTION_SERIALIZABLE;
    }
}

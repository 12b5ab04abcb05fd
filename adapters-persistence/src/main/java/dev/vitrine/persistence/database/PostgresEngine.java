package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;

/** PostgreSQL, which several servers can share. */
public final class PostgresEngine implements DatabaseEngine {

    /** "Vitrine" in ASCII. Servers of every release must agree on it. */
    private static final long UPGRADE_LOCK = 0x56697472696e65L;

    private final PostgresUrl url;
    private final Duration lockTimeout;

    /**
     * Takes {@code jdbc:postgresql://...}, or {@code postgres://user:password@host/database}.
     *
     * @throws IllegalArgumentException if it is neither, with a message that does not hold the password
     */
    public PostgresEngine(String address, Duration lockTimeout) {
        this(PostgresUrl.parse(address, null), lockTimeout);
    }

    public PostgresEngine(PostgresUrl url, Duration lockTimeout) {
        this.url = url;
        this.lockTimeout = lockTimeout;
    }

    @Override
    public void configure(HikariConfig pool, Duration socketTimeout) {
        pool.setJdbcUrl(url.jdbcUrl());
        pool.addDataSourceProperty("ApplicationName", "Vitrine");
        pool.addDataSourceProperty("connectTimeout", "3");
        pool.addDataSourceProperty("loginTimeout", "5");
        pool.addDataSourceProperty("socketTimeout", String.valueOf(socketTimeout.toSeconds()));
        // Otherwise error messages, and so the log, could contain personal data.
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        url.properties().forEach(pool::addDataSourceProperty);
        // A server that vanishes in mid-transaction must not keep its locks from the others.
        pool.setConnectionInitSql(
                socketTimeout.isZero()
                        ? null
                        : "SET lock_timeout = " + lockTimeout.toMillis()
                                + "; SET idle_in_transaction_session_timeout = '60s'");
    }

    @Override
    public Duration lockTimeout() {
        return lockTimeout;
    }

    @Override
    public Map<String, String> placeholders() {
        return Map.of("key", "VARCHAR COLLATE \"C\"", "addColumns", "ADD", "andColumn", ", ADD", "endColumns", "");
    }

    @Override
    public Optional<String> schema() {
        return Optional.ofNullable(url.schema());
    }

    @Override
    public List<String> otherRolesWithAccess(Handle sql) {
        return sql.createQuery("""
                SELECT DISTINCT name FROM (
                  SELECT CASE grantee WHEN 0 THEN 'public' ELSE CAST(pg_get_userbyid(grantee) AS TEXT) END AS name, relnamespace
                  FROM pg_class, aclexplode(relacl) WHERE pg_class.oid = to_regclass('api_key') AND grantee <> relowner) granted
                WHERE name <> CURRENT_USER AND has_schema_privilege(name, relnamespace, 'USAGE') ORDER BY name
                """).mapTo(String.class).list();
    }

    @Override
    public int snapshotLevel() {
        return Connection.TRANSACTION_REPEATABLE_READ;
    }

    @Override
    public Optional<String> revisionQuery() {
        return Optional.of("SELECT CAST(txid_current_snapshot() AS TEXT)");
    }

    /**
     * Lets one server upgrade at a time, with no time limit. Flyway's own lock is not enough. Before taking it, Flyway
     * looks for its history table and then for other tables, and fails if another server creates them in between.
     */
    @Override
    public void upgrade(Consumer<DatabaseEngine> steps) {
        // The lock ends with the connection, also when the process is killed.
        try (HikariDataSource pool = Pools.open("upgrade", 1, this, Duration.ZERO);
                Connection connection = pool.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("SELECT pg_advisory_lock(" + UPGRADE_LOCK + ")");
            steps.accept(this);
        } catch (SQLException e) {
            throw new CannotOpenStorage("Cannot lock the database for its upgrade", e);
        }
    }

    @Override
    public List<IndexFault> checkIndexes(Handle sql, String table, boolean repair) {
        return new PostgresIndexCheck(sql, table).run(repair);
    }

    @Override
    public boolean lockName(Handle sql, long name, boolean wait) {
        return sql.select(
                        wait ? "SELECT TRUE FROM pg_advisory_xact_lock(?)" : "SELECT pg_try_advisory_xact_lock(?)",
                        name)
                .mapTo(boolean.class)
                .one();
    }
}

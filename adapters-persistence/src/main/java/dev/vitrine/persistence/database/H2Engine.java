package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;

/** H2 in a file. On its own it acknowledges a commit before writing it, so each group of commits is flushed here. */
public final class H2Engine implements DatabaseEngine {
    private static final String SETTINGS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DB_CLOSE_ON_EXIT=FALSE"
            + ";TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;OPTIMIZE_REUSE_RESULTS=0";
    /** Each flush takes new space, which is reused after this long. H2's 45 seconds let the file grow by a gigabyte. */
    private static final Duration RETENTION = Duration.ofSeconds(2);

    private static final String ALREADY_OPEN = "90020";

    static {
        System.setProperty("h2.bindAddress", "127.0.0.1");
    }

    private final String database;
    private final Duration lockTimeout;
    /** Keeps the file open, and so keeps other processes out. */
    private final HikariDataSource anchor;

    private final ScheduledExecutorService syncer = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "database sync");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable H2Store store;
    private @Nullable H2SideDoor door;

    @SuppressWarnings("FutureReturnValueIgnored") // It throws nothing.
    private H2Engine(String database, Duration lockTimeout) {
        this.database = database;
        this.lockTimeout = lockTimeout;
        this.anchor = Pools.open("anchor", 1, this, Duration.ZERO);
        long every = RETENTION.toMillis() / 2;
        syncer.scheduleAtFixedRate(
                () -> Optional.ofNullable(store).ifPresent(H2Store::syncOwnWrites),
                every,
                every,
                TimeUnit.MILLISECONDS);
    }

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve("vitrine.mv.db"));
    }

    /** For a server, which must be the only one on this folder. */
    public static H2Engine own(Path folder, Duration lockTimeout) {
        H2Engine engine = open(folder, lockTimeout)
                .orElseThrow(() -> new CannotOpen(
                        "Another process is using the database in " + folder + "; several servers need PostgreSQL"));
        engine.door = new H2SideDoor(folder, engine.database);
        return engine;
    }

    /** For a command, which goes through the server if one is running. */
    public static H2Engine join(Path folder, Duration lockTimeout) {
        return open(folder, lockTimeout).orElseGet(() -> new H2Engine(H2SideDoor.addressIn(folder), lockTimeout));
    }

    private static Optional<H2Engine> open(Path folder, Duration lockTimeout) {
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new CannotOpen("H2 cannot keep its database in a folder with a semicolon in its path: " + folder);
        }
        try {
            return Optional.of(new H2Engine("file:" + folder.toAbsolutePath().resolve("vitrine"), lockTimeout));
        } catch (CannotOpen e) {
            if (SqlFailures.stateOf(e).equals(ALREADY_OPEN)) {
                return Optional.empty();
            }
            throw e;
        }
    }

    @Override
    public void configure(HikariConfig pool, Duration silence) {
        pool.setJdbcUrl("jdbc:h2:" + database + SETTINGS + ";RETENTION_TIME=" + RETENTION.toMillis());
        pool.setExceptionOverride(new DropOnOutage());
        pool.setConnectionTestQuery("SELECT 1");
        pool.setConnectionInitSql("SET LOCK_TIMEOUT " + lockTimeout.toMillis());
    }

    @Override
    public Duration lockTimeout() {
        return lockTimeout;
    }

    @Override
    public String keyType() {
        return "VARCHAR";
    }

    @Override
    public int snapshotLevel() {
        return Connection.TRANSACTION_SERIALIZABLE;
    }

    @Override
    public void awaitDurable(Connection connection) {
        H2Store.behind(connection).ifPresentOrElse(open -> storeOf(open).awaitDurable(), () -> checkpoint(connection));
    }

    /**
     * H2 repeats a step of a rollback if its store is written meanwhile. The repeat puts the old row back after its
     * lock has passed on, and so undoes another transaction's commit. The store's own lock keeps the two apart.
     */
    @Override
    public void guardRollback(Connection connection, Runnable rollback) {
        try {
            H2Store.behind(connection).ifPresentOrElse(open -> open.executeFilestoreOperation(rollback), rollback);
        } catch (MVStoreException closedMeanwhile) {
            rollback.run();
        }
    }

    @Override
    public void close() {
        if (door != null) {
            door.close();
        }
        syncer.shutdown();
        anchor.close();
    }

    private synchronized H2Store storeOf(MVStore open) {
        H2Store current = store;
        if (current == null || !current.is(open)) {
            current = new H2Store(open);
            store = current;
        }
        return current;
    }

    private static void checkpoint(Connection connection) {
        try (Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        } catch (SQLException e) {
            throw SqlFailures.unavailable(e);
        }
    }
}

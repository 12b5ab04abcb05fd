package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.jspecify.annotations.Nullable;

/** H2 in a file. On its own it acknowledges a commit before writing it, so each group of commits is flushed here. */
public final class H2Engine implements Engine {
    private static final String SETTINGS = ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DB_CLOSE_ON_EXIT=FALSE"
            + ";TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64;OPTIMIZE_REUSE_RESULTS=0";
    private static final String ALREADY_OPEN = "90020";

    static {
        System.setProperty("h2.bindAddress", "127.0.0.1");
    }

    private final String database;
    private final Duration lockTimeout;
    private final HikariDataSource flusher;
    private final GroupSync sync = new GroupSync(this::flush);
    private @Nullable H2SideDoor door;

    private H2Engine(String database, Duration lockTimeout) {
        this.database = database;
        this.lockTimeout = lockTimeout;
        this.flusher = Pools.open("flush", 1, this);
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
    public void configure(HikariConfig pool) {
        pool.setJdbcUrl("jdbc:h2:" + database + SETTINGS);
        pool.setConnectionInitSql("SET LOCK_TIMEOUT " + lockTimeout.toMillis());
    }

    @Override
    public void awaitDurable() {
        sync.await();
    }

    /**
     * H2 repeats a step of a rollback if its store is written meanwhile. The repeat puts the old row back after its
     * lock has passed on, and so undoes another transaction's commit. The store's own lock keeps the two apart.
     */
    @Override
    public void guardRollback(Connection connection, Runnable rollback) {
        storeOf(connection).ifPresentOrElse(store -> store.executeFilestoreOperation(rollback), rollback);
    }

    /** Empty through the side door, and once the store has closed. */
    private static Optional<MVStore> storeOf(Connection connection) {
        try {
            return connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                            && !session.isClosed()
                    ? Optional.of(session.getDatabase().getStore().getMvStore()).filter(store -> !store.isClosed())
                    : Optional.empty();
        } catch (SQLException closed) {
            return Optional.empty();
        }
    }

    private void flush() {
        try (Connection connection = flusher.getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        } catch (SQLException e) {
            throw SqlFailures.unavailable(e);
        }
    }

    @Override
    public void close() {
        if (door != null) {
            door.close();
        }
        flusher.close();
    }
}

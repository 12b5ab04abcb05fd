package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.time.Duration;
import java.util.Optional;

/** All that differs between the databases. Their SQL is the same. */
public interface DatabaseEngine extends AutoCloseable {
    /**
     * Says how to connect, and how long a connection waits for a row lock.
     *
     * @param silence after which a server that has not answered is taken to be down; zero for never
     */
    void configure(HikariConfig pool, Duration silence);

    Duration lockTimeout();

    /** The SQL type of text that sorts by its bytes. */
    String keyType();

    /** The JDBC isolation level at which a transaction sees every table as of one moment. */
    int snapshotLevel();

    /** A query whose text changes with every commit, if other servers can commit too. */
    default Optional<String> revisionQuery() {
        return Optional.empty();
    }

    /** Runs the rollback of the connection's transaction. */
    default void guardRollback(Connection connection, Runnable rollback) {
        rollback.run();
    }

    /** Returns once the connection's last commit would survive a crash. */
    default void awaitDurable(Connection connection) {}

    @Override
    default void close() {}
}

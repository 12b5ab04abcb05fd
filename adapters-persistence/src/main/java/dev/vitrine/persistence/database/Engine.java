package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;

/** All that differs between the databases. Their SQL is the same. */
public interface Engine extends AutoCloseable {

    /** Says how to connect, and how long a connection waits for a row lock. */
    void configure(HikariConfig pool);

    /** Runs the rollback of the connection's transaction. */
    default void guardRollback(Connection connection, Runnable rollback) {
        rollback.run();
    }

    /** Returns once every commit made so far would survive a crash. */
    void awaitDurable();

    @Override
    void close();
}

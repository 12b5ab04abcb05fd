package dev.vitrine.persistence.database;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** What differs between the databases. Repositories use the same SQL on both, apart from {@code SubjectRevisions}. */
public interface DatabaseEngine extends AutoCloseable {
    /**
     * Says how to connect, and how long a connection waits for a row lock.
     *
     * @param socketTimeout after which a server that has not answered is taken to be down; zero for never
     */
    void configure(HikariConfig pool, Duration socketTimeout);

    Duration lockTimeout();

    /**
     * Returns the migration placeholders. {@code key} is a text type that sorts by bytes. {@code addColumns},
     * {@code andColumn} and {@code endColumns} add several columns in one statement, because H2 copies the table for
     * each.
     */
    Map<String, String> placeholders();

    /** Returns the schema to create and use, or empty for the connection's current schema. */
    default Optional<String> schema() {
        return Optional.empty();
    }

    /** Returns the other database roles that have privileges on Vitrine's tables. */
    default List<String> otherRolesWithAccess(Handle sql) {
        return List.of();
    }

    /** The JDBC isolation level at which a transaction sees every table as of one moment. */
    int snapshotLevel();

    /** Returns a query whose result changes with every commit, or empty if no other server can commit. */
    default Optional<String> revisionQuery() {
        return Optional.empty();
    }

    /**
     * Runs a transaction that writes, and returns once its commit would survive a crash.
     *
     * @param transaction begins and ends the transaction on the connection
     */
    default <T> T write(Connection connection, Supplier<T> transaction) {
        return transaction.get();
    }

    /**
     * Locks a name until the transaction ends. Returns false if it is locked and {@code wait} is false. The default
     * does nothing, which is right for an engine with one writer at a time.
     */
    default boolean lockName(Handle sql, long name, boolean wait) {
        return true;
    }

    /**
     * Runs the steps of an upgrade, in one process at a time. After a kill, each step is either complete or not begun.
     * This process must have no other connection to the database.
     */
    default void upgrade(Consumer<DatabaseEngine> steps) {
        steps.accept(this);
    }

    /** Compares each index of the table with its rows, and if asked, rebuilds those that differ. */
    List<IndexFault> checkIndexes(Handle sql, String table, boolean repair);

    @Override
    default void close() {}
}

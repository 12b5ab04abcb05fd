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
     * The words of migrations that differ: {@code key}, the type of text that sorts by its bytes, and {@code addColumns},
     * {@code andColumn} and {@code endColumns}, which add several columns at once, as H2 copies the table each time.
     */
    Map<String, String> placeholders();

    /** The schema to make and use, if not the connection's own. */
    default Optional<String> schema() {
        return Optional.empty();
    }

    /** The database's roles, apart from Vitrine's own, that have been granted its tables. */
    default List<String> otherRolesWithAccess(Handle sql) {
        return List.of();
    }

    /** The JDBC isolation level at which a transaction sees every table as of one moment. */
    int snapshotLevel();

    /** A query whose text changes with every commit, if other servers can commit too. */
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

    /** Holds a name until the transaction ends; false if asked not to wait and it is held. A sole writer holds every name. */
    default boolean lockName(Handle sql, long name, boolean wait) {
        return true;
    }

    /** Runs the steps of an upgrade in one process at a time. A kill leaves each of them done or not begun.
     * This process may have nothing else open on the database. */
    default void upgrade(Consumer<DatabaseEngine> steps) {
        steps.accept(this);
    }

    /** Compares each index of the table with its rows, and if asked, rebuilds those that differ. */
    List<IndexFault> checkIndexes(Handle sql, String table, boolean repair);

    @Override
    default void close() {}
}

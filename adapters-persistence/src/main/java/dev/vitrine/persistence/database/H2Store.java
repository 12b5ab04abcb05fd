package dev.vitrine.persistence.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.slf4j.LoggerFactory;

/**
 * One opening of H2's file. After a failed write H2 closes the file, and the next connection opens it anew; a
 * commit is durable only if the opening that took it is the one that was flushed.
 */
final class H2Store {
    private final MVStore store;
    private final GroupSync sync = new GroupSync(this::flush);

    H2Store(MVStore store) {
        this.store = store;
    }

    /** Empty through the side door, and once the file has closed. */
    static Optional<MVStore> behind(Connection connection) {
        try {
            return connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                            && !session.isClosed()
                    ? Optional.of(session.getDatabase().getStore().getMvStore()).filter(store -> !store.isClosed())
                    : Optional.empty();
        } catch (SQLException closed) {
            return Optional.empty();
        }
    }

    @SuppressWarnings("ReferenceEquality")
    boolean is(MVStore other) {
        return store == other;
    }

    void awaitDurable() {
        sync.await();
    }

    /** H2 also writes by itself, to tidy the file, and reuses the space that this frees after its retention time. */
    void syncOwnWrites() {
        try {
            store.sync();
        } catch (MVStoreException | DbException closed) {
            LoggerFactory.getLogger(H2Store.class).debug("The database is not open", closed);
        }
    }

    private void flush() {
        try {
            store.commit();
            // H2's own writer may have taken the changes a moment ago. This waits until it has written them.
            store.executeFilestoreOperation(() -> {});
            store.sync();
        } catch (MVStoreException | DbException e) {
            throw SqlFailures.unavailable(e);
        }
        if (store.getPanicException() != null) {
            throw SqlFailures.unavailable(store.getPanicException());
        }
    }
}

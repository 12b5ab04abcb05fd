package dev.vitrine.persistence.database;

import dev.vitrine.domain.failure.Refusal;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.slf4j.LoggerFactory;

/**
 * One opening of H2's file. After a failed write H2 closes the file, and the next connection opens it anew; a
 * commit is durable only if the opening that took it is the one that was flushed.
 */
final class H2Store {
    /**
     * H2 seldom rewrites the header that points to its newest chunk, and counts on finding later ones after a crash.
     * Once space is being reused it can miss them, and so drop commits that were flushed. It has no public way to ask.
     */
    private static final Method WRITE_HEADER = headerWriter();

    private final MVStore store;
    private volatile long flushedVersion;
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
            if (!store.isClosed() && store.getCurrentVersion() != flushedVersion) {
                awaitDurable();
            }
        } catch (Refusal unavailable) {
            LoggerFactory.getLogger(H2Store.class).debug("The database cannot be flushed", unavailable);
        }
    }

    private void flush() {
        try {
            store.commit();
            // H2's own writer may have taken the changes a moment ago. This first waits until it has written them.
            store.executeFilestoreOperation(this::pointToNewestChunk);
            store.sync();
        } catch (MVStoreException | DbException e) {
            throw SqlFailures.unavailable(e);
        }
        if (store.getPanicException() != null) {
            throw SqlFailures.unavailable(store.getPanicException());
        }
    }

    /** The chunk must be on the disk before the header that names it. */
    private void pointToNewestChunk() {
        store.sync();
        try {
            WRITE_HEADER.invoke(store.getFileStore());
        } catch (ReflectiveOperationException e) {
            throw DbException.convert(e);
        }
        flushedVersion = store.getCurrentVersion();
    }

    private static Method headerWriter() {
        try {
            Method method = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("This version of H2 cannot be made durable", e);
        }
    }
}

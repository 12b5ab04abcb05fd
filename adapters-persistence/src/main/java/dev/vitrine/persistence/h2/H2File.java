package dev.vitrine.persistence.h2;

import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.persistence.database.SqlFailures;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Lock;
import java.util.stream.Stream;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.message.DbException;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.h2.mvstore.tx.Transaction;
import org.h2.mvstore.tx.TransactionStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One opening of H2's file. A commit is durable only if the opening that took it is the one that was flushed. */
final class H2File {
    /**
     * H2 seldom rewrites the header that points to its newest chunk, and counts on finding later ones after a crash.
     * Once space is being reused it can miss them, and so drop commits that were flushed. It has no public way to ask.
     */
    private static final Method WRITE_HEADER = headerWriter();

    /** More than the connections of a server and a few commands. */
    private static final int MAX_TRANSACTIONS = 64;

    private static final int TARGET_FILL_PERCENT = 60;
    private static final long SMALL_FILE_BYTES = 8 << 20;
    private static final int REWRITE_BYTES = 4 << 20;
    private static final int MOVE_BYTES = 32 << 20;

    private final MVStore store;
    private final Lock writeLock;
    private final GroupCommit sync = new GroupCommit(this::flush);

    /** Keeps H2 from reusing the space of the last state that is known to be on the disk. */
    private final AtomicReference<MVStore.@Nullable TxCounter> durable = new AtomicReference<>();

    private long versionAtLastCompaction;

    /** Takes over from H2's background writer. The caller holds the lock. */
    H2File(SessionLocal session, Lock writeLock) {
        this.store = session.getDatabase().getStore().getMvStore();
        this.writeLock = writeLock;
        try {
            // Zero waits for the thread to end, but would have H2 save at every commit; a negative delay does not.
            store.setAutoCommitDelay(0);
            store.setAutoCommitDelay(-1);
            createUndoLogs(session.getDatabase().getStore().getTransactionStore());
        } catch (MVStoreException | DbException e) {
            throw SqlFailures.unavailable(e);
        }
        durable.set(store.registerVersionUsage());
    }

    /** Refuses if the connection's file has been closed. The pool learns of that from the failed statement. */
    static SessionLocal sessionOf(Connection connection) {
        try {
            var session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
            if (session.isClosed()
                    || session.getDatabase().getStore().getMvStore().isClosed()) {
                try (Statement statement = connection.createStatement()) {
                    statement.execute("SELECT 1");
                }
                throw new SQLException("The file has been closed");
            }
            return session;
        } catch (SQLException e) {
            throw SqlFailures.unavailable(e);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isUsedBy(SessionLocal session) {
        return store == session.getDatabase().getStore().getMvStore();
    }

    void awaitDurable() {
        sync.await();
    }

    /**
     * Does a bounded part of the work of making the file smaller. The caller holds the lock.
     *
     * @return whether there was anything to do
     */
    boolean compact() {
        var file = (RandomAccessStore) store.getFileStore();
        if (store.isClosed()
                || file.size() < SMALL_FILE_BYTES
                || file.getFillRate() * file.getChunksFillRate() / 100 >= TARGET_FILL_PERCENT) {
            return false;
        }
        boolean idle = store.getCurrentVersion() <= versionAtLastCompaction + 1;
        store.compact(100, REWRITE_BYTES);
        if (idle) {
            file.compactMoveChunks(100, MOVE_BYTES, store);
        }
        versionAtLastCompaction = store.getCurrentVersion();
        return true;
    }

    /** H2 expects that no old state is held when it closes. The flush first waits for any that is under way. */
    void close() {
        try {
            if (!store.isClosed()) {
                awaitDurable();
            }
        } catch (Refusal unavailable) {
            LoggerFactory.getLogger(H2File.class).debug("The last flush failed", unavailable);
        }
        store.deregisterVersionUsage(durable.getAndSet(null));
    }

    /** Only the save holds the lock. Writers go on while the disk takes it. */
    private void flush() {
        try {
            MVStore.TxCounter saved;
            writeLock.lock();
            try {
                store.commit();
                saved = store.registerVersionUsage();
            } finally {
                writeLock.unlock();
            }
            store.executeFilestoreOperation(this::pointToNewestChunk);
            store.sync();
            store.deregisterVersionUsage(durable.getAndSet(saved));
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
    }

    /** H2 makes an undo log when it first needs one, also for a reader, and that write could start a save. */
    private static void createUndoLogs(TransactionStore transactions) {
        Stream.generate(transactions::begin).limit(MAX_TRANSACTIONS).toList().forEach(Transaction::commit);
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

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

/** H2's file, from opening to closing. After a reopening, a flush does not make earlier commits durable. */
final class H2File {
    /**
     * H2's private method that points the file header at the newest chunk. H2 seldom calls it, and searches for later
     * chunks after a crash. Once space is being reused, that search can miss chunks, and so lose flushed commits.
     */
    private static final Method WRITE_HEADER = headerWriter();

    /** More than the number of connections that a server and a few commands can have. */
    private static final int MAX_TRANSACTIONS = 64;

    private static final int TARGET_FILL_PERCENT = 60;
    private static final long SMALL_FILE_BYTES = 8 << 20;
    private static final int REWRITE_BYTES = 4 << 20;
    private static final int MOVE_BYTES = 32 << 20;

    private final MVStore store;
    private final Lock writeLock;
    private final GroupCommit sync = new GroupCommit(this::flush);

    /** Stops H2 from overwriting the last state that is known to be on disk. */
    private final AtomicReference<MVStore.@Nullable TxCounter> durable = new AtomicReference<>();

    private long versionAtLastCompaction;

    /** Stops H2's background writer, whose work this class takes over. The caller holds the lock. */
    H2File(SessionLocal session, Lock writeLock) {
        this.store = session.getDatabase().getStore().getMvStore();
        this.writeLock = writeLock;
        try {
            // 0 waits for the writer thread to end, but makes H2 save at every commit. -1 then turns that off.
            store.setAutoCommitDelay(0);
            store.setAutoCommitDelay(-1);
            createUndoLogs(session.getDatabase().getStore().getTransactionStore());
        } catch (MVStoreException | DbException e) {
            throw SqlFailures.unavailable(e);
        }
        durable.set(store.registerVersionUsage());
    }

    /** Returns the session, or refuses if its file was closed. A failing statement makes the pool evict the connection. */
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

    /** Flushes, which waits for any flush in progress, and then releases the saved state, as H2 requires for closing. */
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

    /** Holds the lock only while saving, so that writers can continue during the wait for the disk. */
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

    /** Creates all undo logs now. H2 would create them on demand, even for a reader, which could trigger a save. */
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

package dev.vitrine.persistence.h2;

import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.persistence.database.SqlFailures;
import java.sql.Connection;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.h2.engine.SessionLocal;
import org.h2.message.DbException;
import org.h2.mvstore.MVStoreException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Uses one lock to ensure that H2's file never holds half a transaction.
 *
 * <p>H2 saves its tables, indexes and undo logs one after another, so a save during a transaction can capture half of
 * it. A transaction therefore holds the lock from start to end, and so does anything that saves: the flush, compaction,
 * and a command's transaction. H2's background writer is stopped. H2 still saves by itself when a transaction outgrows
 * memory, but it does so on that transaction's thread, between two steps. That save has a complete undo log, so H2
 * rolls it back when it next opens the file.
 *
 * <p>No transaction waits for a row lock, since no other is open. Reads take no lock.
 */
final class H2Writer implements AutoCloseable {
    private static final Duration COMPACT_EVERY = Duration.ofSeconds(1);

    /** Fair, so that a flush covers all who queued before it, and an import cannot starve other writers. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final Duration timeout;
    private final ScheduledExecutorService compactor = Executors.newSingleThreadScheduledExecutor(task -> {
        var thread = new Thread(task, "database compaction");
        thread.setDaemon(true);
        return thread;
    });

    private volatile @Nullable H2File file;

    @SuppressWarnings("FutureReturnValueIgnored") // Each run logs its own failure.
    H2Writer(Duration timeout) {
        this.timeout = timeout;
        compactor.scheduleWithFixedDelay(
                this::compact, COMPACT_EVERY.toMillis(), COMPACT_EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Runs the work as the only writer, then waits for a flush, which it shares with those who wrote meanwhile. */
    <T> T write(Connection connection, Supplier<T> work) {
        H2File written;
        T value;
        acquire();
        try {
            written = fileBehind(connection);
            value = work.get();
        } finally {
            lock.unlock();
        }
        written.awaitDurable();
        return value;
    }

    /** Waits for the current writer, and then releases the file so that H2 can close it. */
    void releaseFile() {
        H2File released;
        lock.lock();
        try {
            released = file;
            file = null;
        } finally {
            lock.unlock();
        }
        if (released != null) {
            released.close();
        }
    }

    /** Stops compaction without interrupting it, because an interrupt during file I/O closes H2's file. */
    @Override
    public void close() {
        compactor.shutdown();
    }

    private void acquire() {
        try {
            if (!lock.tryLock(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new LockTimeout(new TimeoutException("Another transaction is writing"));
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw SqlFailures.unavailable(stopping);
        }
    }

    /** After a failed write H2 closes the file, and the next connection opens it anew. */
    private H2File fileBehind(Connection connection) {
        SessionLocal session = H2File.sessionOf(connection);
        H2File current = file;
        if (current == null || !current.isUsedBy(session)) {
            current = new H2File(session, lock);
            file = current;
        }
        return current;
    }

    private void compact() {
        H2File compacted;
        try {
            lock.lock();
            try {
                compacted = file;
                if (compacted == null || !compacted.compact()) {
                    return;
                }
            } finally {
                lock.unlock();
            }
            compacted.awaitDurable();
        } catch (Refusal | MVStoreException | DbException e) {
            LoggerFactory.getLogger(H2Writer.class).warn("The database could not be compacted: {}", e.getMessage());
        }
    }
}

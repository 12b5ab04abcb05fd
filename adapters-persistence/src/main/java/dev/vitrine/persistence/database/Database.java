package dev.vitrine.persistence.database;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.value.Digest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Handles;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.TemplateEngine;
import org.jspecify.annotations.Nullable;

/** An open database. Reads have a pool of their own, so writers waiting for locks cannot starve them. */
public final class Database implements Transactions, AutoCloseable {
    private static final int READ_CONNECTIONS = 16;
    private static final int WRITE_CONNECTIONS = 16;
    private static final Duration SOCKET_TIMEOUT = Duration.ofSeconds(5);

    @SuppressWarnings("ThreadLocalUsage") // Not static, because each database has its own transactions.
    private final ThreadLocal<@Nullable Handle> current = new ThreadLocal<>();

    @SuppressWarnings("ThreadLocalUsage") // Not static, because each database has its own transactions.
    private final ThreadLocal<List<Runnable>> afterCommit = ThreadLocal.withInitial(ArrayList::new);

    private final LongAdder statements = new LongAdder();
    private final AtomicLong commits = new AtomicLong();
    private final DatabaseEngine engine;
    private final HikariDataSource readPool;
    private final HikariDataSource writePool;
    private final Jdbi reads;
    private final Jdbi writes;
    private final Jdbi polls;

    /** Opens the pools. The caller must close the engine after closing this. */
    public Database(DatabaseEngine engine) {
        this.engine = engine;
        this.readPool = Pools.open("read", READ_CONNECTIONS, engine, SOCKET_TIMEOUT);
        this.writePool = Pools.open(
                "write", WRITE_CONNECTIONS, engine, engine.lockTimeout().plus(SOCKET_TIMEOUT.multipliedBy(2)));
        this.reads = jdbi(readPool);
        this.writes = jdbi(writePool);
        this.polls = jdbi(readPool).setSqlLogger(SqlLogger.NOP_SQL_LOGGER);
    }

    @Override
    public <T> T run(Supplier<T> work) {
        if (current.get() != null) {
            throw new IllegalStateException("Transactions do not nest");
        }
        return translating(() ->
                writes.withHandle(handle -> engine.write(handle.getConnection(), () -> transact(handle, work))));
    }

    @Override
    public void lock(String name) {
        write(sql -> engine.lockName(sql, numberOf(name), true));
    }

    @Override
    public boolean tryLock(String name) {
        return write(sql -> engine.lockName(sql, numberOf(name), false));
    }

    /** Runs one writing transaction with no time limit. */
    public void inBulk(Consumer<Handle> work) {
        withoutTimeout(handle -> engine.write(
                handle.getConnection(),
                () -> handle.inTransaction(sql -> {
                    work.accept(sql);
                    return true;
                })));
    }

    /** Runs a read with no time limit, which sees every table as of one moment. */
    public <T> T inSnapshot(Function<Handle, T> query) {
        return withoutTimeout(handle -> {
            handle.setTransactionIsolationLevel(engine.snapshotLevel());
            return handle.inTransaction(query::apply);
        });
    }

    public List<IndexFault> checkIndexes(String table, boolean repair) {
        return withoutTimeout(handle -> engine.checkIndexes(handle, table, repair));
    }

    /** The number of the last migration that has run; 0 for an empty database. */
    public int schemaVersion() {
        return Migrations.versionOf(readPool);
    }

    /** Refuses if the database cannot commit a durable write. */
    public void probe() {
        String id = UUID.randomUUID().toString();
        run(() -> write(sql -> sql.execute("INSERT INTO write_probe (id) VALUES (?)", id)
                + sql.execute("DELETE FROM write_probe WHERE id = ?", id)));
    }

    /** Reads in this thread's transaction if it has one. */
    public <T> T read(Function<Handle, T> query) {
        Handle handle = current.get();
        return translating(() -> handle != null ? query.apply(handle) : reads.withHandle(query::apply));
    }

    /** Runs a query that polls for background work. {@link #statementCount} omits it, so it stays still when idle. */
    public <T> T poll(Function<Handle, T> query) {
        return translating(() -> polls.withHandle(query::apply));
    }

    /** Writes or locks in this thread's transaction. */
    public <T> T write(Function<Handle, T> statement) {
        Handle handle = requireNonNull(current.get(), "A write needs a transaction");
        return translating(() -> statement.apply(handle));
    }

    /** Runs just after this thread's transaction commits, once {@link #revision} has changed. */
    public void afterCommit(Runnable action) {
        afterCommit.get().add(action);
    }

    /** Whether other servers can also write to this database. */
    public boolean isShared() {
        return engine.revisionQuery().isPresent();
    }

    /** Returns a value that changes with every commit. */
    public String revision() {
        return engine.revisionQuery()
                .map(query -> read(sql -> sql.createQuery(query)
                        .map((row, context) -> row.getString(1))
                        .one()))
                .orElseGet(commits::toString);
    }

    public long statementCount() {
        return statements.sum();
    }

    @Override
    public void close() {
        readPool.close();
        writePool.close();
    }

    private <T> T withoutTimeout(Function<Handle, T> work) {
        try (HikariDataSource pool = Pools.open("bulk", 1, engine, Duration.ZERO)) {
            return translating(() -> jdbi(pool).withHandle(work::apply));
        }
    }

    private <T> T transact(Handle handle, Supplier<T> work) {
        current.set(handle.begin());
        try {
            T value = work.get();
            handle.commit();
            commits.incrementAndGet();
            afterCommit.get().forEach(Runnable::run);
            return value;
        } catch (RuntimeException | Error failure) {
            rollBack(handle, failure);
            throw failure;
        } finally {
            current.remove();
            afterCommit.remove();
        }
    }

    private static long numberOf(String name) {
        return HexFormat.fromHexDigitsToLong(Digest.of(name).hex(), 0, 16);
    }

    private static void rollBack(Handle handle, Throwable cause) {
        try {
            handle.rollback();
        } catch (JdbiException connectionLost) {
            cause.addSuppressed(connectionLost);
        }
    }

    private Jdbi jdbi(DataSource pool) {
        Jdbi jdbi = Jdbi.create(pool).registerArgument(new SqlTimes.Arguments());
        // By default, an exception's message includes the bound values, which may be personal data.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        // These two features are unused, and would slow down every statement.
        jdbi.getConfig(SqlStatements.class).setTemplateEngine(TemplateEngine.NOP);
        jdbi.getConfig(Handles.class).setForceEndTransactions(false);
        return jdbi.setSqlLogger(new SqlLogger() {
            @Override
            public void logBeforeExecution(StatementContext context) {
                statements.increment();
            }
        });
    }

    private static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (JdbiException e) {
            throw SqlFailures.translate(e);
        }
    }
}

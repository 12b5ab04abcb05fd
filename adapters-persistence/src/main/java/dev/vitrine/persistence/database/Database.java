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

    @SuppressWarnings("ThreadLocalUsage") // Each database has its own transactions.
    private final ThreadLocal<@Nullable Handle> current = new ThreadLocal<>();

    @SuppressWarnings("ThreadLocalUsage") // The same.
    private final ThreadLocal<List<Runnable>> afterCommit = ThreadLocal.withInitial(ArrayList::new);

    private final LongAdder statements = new LongAdder();
    private final AtomicLong commits = new AtomicLong();
    private final DatabaseEngine engine;
    private final HikariDataSource readPool;
    private final HikariDataSource writePool;
    private final Jdbi reads;
    private final Jdbi writes;
    private final Jdbi polls;

    /** The caller closes the engine, after this. */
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

    /** One writing transaction that may take any time. */
    public void inBulk(Consumer<Handle> work) {
        withoutTimeout(handle -> engine.write(
                handle.getConnection(),
                () -> handle.inTransaction(sql -> {
                    work.accept(sql);
                    return true;
                })));
    }

    /** Reads for any length of time, and sees every table as of one moment. */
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

    /** Refuses unless the database takes a durable write. */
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

    /** A look for background work. It is left out of {@link #statementCount}, so an idle server counts nothing. */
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

    /** Whether other servers can write to it too. */
    public boolean isShared() {
        return engine.revisionQuery().isPresent();
    }

    /** Changes with every commit. */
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
        // By default a failure's message holds the bound values, which are users' text.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
        // Neither is used, and each costs time on every statement.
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

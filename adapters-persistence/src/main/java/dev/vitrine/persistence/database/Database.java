package dev.vitrine.persistence.database;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import dev.vitrine.application.call.spi.Transactions;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.SqlLogger;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jspecify.annotations.Nullable;

/** An open, migrated database. Reads have a pool of their own, so writers waiting for locks cannot starve them. */
public final class Database implements Transactions, AutoCloseable {
    private static final int READ_CONNECTIONS = 16;
    private static final int WRITE_CONNECTIONS = 16;

    @SuppressWarnings("ThreadLocalUsage") // Each database has its own transactions.
    private final ThreadLocal<@Nullable Handle> current = new ThreadLocal<>();

    private final LongAdder statements = new LongAdder();
    private final Engine engine;
    private final HikariDataSource readPool;
    private final HikariDataSource writePool;
    private final Jdbi reads;
    private final Jdbi writes;

    public Database(Engine engine) {
        this.engine = engine;
        this.readPool = Pools.open("read", READ_CONNECTIONS, engine);
        this.writePool = Pools.open("write", WRITE_CONNECTIONS, engine);
        this.reads = jdbi(readPool);
        this.writes = jdbi(writePool);
        try {
            Migrations.apply(writePool);
            engine.awaitDurable();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    @Override
    public <T> T run(Supplier<T> work) {
        if (current.get() != null) {
            throw new IllegalStateException("Transactions do not nest");
        }
        T value = translating(() -> writes.withHandle(handle -> transact(handle, work)));
        engine.awaitDurable();
        return value;
    }

    /** Reads in this thread's transaction if it has one. */
    public <T> T read(Function<Handle, T> query) {
        Handle handle = current.get();
        return translating(() -> handle != null ? query.apply(handle) : reads.withHandle(query::apply));
    }

    /** Writes or locks in this thread's transaction. */
    public <T> T write(Function<Handle, T> statement) {
        Handle handle = requireNonNull(current.get(), "A write needs a transaction");
        return translating(() -> statement.apply(handle));
    }

    public long statementCount() {
        return statements.sum();
    }

    @Override
    public void close() {
        readPool.close();
        writePool.close();
        engine.close();
    }

    private <T> T transact(Handle handle, Supplier<T> work) {
        current.set(handle.begin());
        try {
            T value = work.get();
            handle.commit();
            return value;
        } catch (RuntimeException | Error failure) {
            engine.guardRollback(handle.getConnection(), () -> rollBack(handle, failure));
            throw failure;
        } finally {
            current.remove();
        }
    }

    private static void rollBack(Handle handle, Throwable cause) {
        try {
            handle.rollback();
        } catch (JdbiException connectionLost) {
            cause.addSuppressed(connectionLost);
        }
    }

    private Jdbi jdbi(DataSource pool) {
        Jdbi jdbi = Jdbi.create(pool).registerArgument(new Times.Arguments());
        // By default a failure's message holds the bound values, which are users' text.
        jdbi.getConfig(StatementExceptions.class).setMessageRendering(StatementExceptions.MessageRendering.NONE);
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

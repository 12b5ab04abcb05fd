package dev.vitrine.persistence.upgrade;

import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Runs one statement for many rows, a thousand at a time. Closing it runs the rest. */
final class Batch implements AutoCloseable {
    static final int SIZE = 1000;

    private final PreparedBatch batch;

    Batch(Handle sql, String statement) {
        this.batch = sql.prepareBatch(statement);
    }

    void add(Object... values) {
        if (batch.add(values).size() == SIZE) {
            batch.execute();
        }
    }

    @Override
    public void close() {
        batch.execute();
    }
}

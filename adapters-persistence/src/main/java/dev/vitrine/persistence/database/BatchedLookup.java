package dev.vitrine.persistence.database;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets look-ups that arrive together share one query. Each is answered by a query that began after it arrived, so it
 * sees all that was committed before. One query runs at a time, and a look-up that comes alone waits for nothing.
 */
public final class BatchedLookup<K, V> {
    private final Function<Set<K>, Map<K, V>> query;
    private final Object oneAtATime = new Object();
    private @Nullable Batch<K, V> open;

    public BatchedLookup(Function<Set<K>, Map<K, V>> query) {
        this.query = query;
    }

    /** The result may hold other callers' keys too. If the query fails, all who share it get its exception. */
    public Map<K, V> find(Set<K> keys) {
        Batch<K, V> joined = join(keys);
        if (joined.taken().compareAndSet(false, true)) {
            run(joined);
        }
        try {
            return joined.result().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private synchronized Batch<K, V> join(Set<K> keys) {
        if (open == null) {
            open = new Batch<>(new HashSet<>(), new AtomicBoolean(), new CompletableFuture<>());
        }
        open.keys().addAll(keys);
        return open;
    }

    private synchronized void closeBatch() {
        open = null;
    }

    private void run(Batch<K, V> batch) {
        synchronized (oneAtATime) {
            closeBatch();
            try {
                batch.result().complete(query.apply(batch.keys()));
            } catch (RuntimeException | Error failure) {
                batch.result().completeExceptionally(failure);
            }
        }
    }

    /** The first caller to take a batch runs its query. */
    private record Batch<K, V>(Set<K> keys, AtomicBoolean taken, CompletableFuture<Map<K, V>> result) {}
}

package dev.vitrine.application.call;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;

/**
 * Answers that were just worked out. All are dropped as soon as anything is written, on any server, so none is ever
 * stale. They also lapse after a second, for the sake of policies that look at the clock.
 */
public final class AnswerCache<K, V> {
    private static final long MAX_BYTES = 16 << 20;
    private static final long ENTRY_BYTES = 512;
    private static final long LIFE_NANOS = Duration.ofSeconds(1).toNanos();

    private final Revision revision;
    private final Predicate<V> worthKeeping;
    private final ToLongBiFunction<K, V> bytesOf;
    private volatile Batch<K, V> latest = new Batch<>("");

    public AnswerCache(Revision revision, Predicate<V> worthKeeping, ToLongBiFunction<K, V> bytesOf) {
        this.revision = revision;
        this.worthKeeping = worthKeeping;
        this.bytesOf = bytesOf;
    }

    /** The question must hold all that the answer depends on, apart from stored data. */
    public V answer(K question, Supplier<V> work) {
        // Asked before the work, so that a write made during it leaves its answer in a batch that is never used again.
        String now = revision.current();
        Batch<K, V> batch = latest;
        if (!batch.revision().equals(now) || System.nanoTime() - batch.begun() > LIFE_NANOS) {
            batch = new Batch<>(now);
            latest = batch;
        }
        V answer = batch.answers().get(question);
        if (answer == null) {
            answer = work.get();
            if (worthKeeping.test(answer)
                    && batch.bytes().addAndGet(ENTRY_BYTES + bytesOf.applyAsLong(question, answer)) <= MAX_BYTES) {
                batch.answers().put(question, answer);
            }
        }
        return answer;
    }

    private record Batch<K, V>(String revision, long begun, Map<K, V> answers, AtomicLong bytes) {
        Batch(String revision) {
            this(revision, System.nanoTime(), new ConcurrentHashMap<>(), new AtomicLong());
        }
    }
}

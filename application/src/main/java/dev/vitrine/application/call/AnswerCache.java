package dev.vitrine.application.call;

import dev.vitrine.domain.catalog.SubjectId;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToLongBiFunction;

/**
 * Caches answers for at most one second. An answer about certain products or articles is dropped when one of them
 * changes, and any other answer when anything changes, on any server. So no answer is ever stale. The time limit is for
 * policies that depend on the clock.
 */
public final class AnswerCache<K, V> {
    private static final long MAX_BYTES = 16 << 20;
    private static final long ENTRY_BYTES = 512;
    private static final long LIFE_NANOS = Duration.ofSeconds(1).toNanos();

    private final Revision revision;
    private final Predicate<V> worthKeeping;
    private final ToLongBiFunction<K, V> bytesOf;
    private volatile Batch<K, V> latest = new Batch<>();

    public AnswerCache(Revision revision, Predicate<V> worthKeeping, ToLongBiFunction<K, V> bytesOf) {
        this.revision = revision;
        this.worthKeeping = worthKeeping;
        this.bytesOf = bytesOf;
    }

    /**
     * Returns the cached answer, or computes it. The question must hold everything that the answer depends on, apart
     * from stored data.
     */
    public V answer(K question, Supplier<Answer<V>> work) {
        Batch<K, V> batch = latest;
        if (System.nanoTime() - batch.begun() > LIFE_NANOS) {
            batch = new Batch<>();
            latest = batch;
        }
        Entry<V> kept = batch.entries().get(question);
        if (kept != null && kept.revision().equals(revisionOf(kept.answer().subjects()))) {
            return kept.answer().value();
        }
        String before = revision.current();
        Answer<V> answer = work.get();
        V value = answer.value();
        if (worthKeeping.test(value)
                && batch.bytes().addAndGet(ENTRY_BYTES + bytesOf.applyAsLong(question, value)) <= MAX_BYTES) {
            // The subjects are known only now. Their revision is that of the answer if nothing was written meanwhile.
            String own = answer.subjects().isEmpty() ? before : revision.of(answer.subjects());
            if (answer.subjects().isEmpty() || before.equals(revision.current())) {
                batch.entries().put(question, new Entry<>(answer, own));
            }
        }
        return value;
    }

    private String revisionOf(Set<SubjectId> subjects) {
        return subjects.isEmpty() ? revision.current() : revision.of(subjects);
    }

    /**
     * An answer with what it depends on.
     *
     * @param subjects empty if any write could change it
     */
    public record Answer<V>(V value, Set<SubjectId> subjects) {}

    private record Entry<V>(Answer<V> answer, String revision) {}

    private record Batch<K, V>(long begun, Map<K, Entry<V>> entries, AtomicLong bytes) {
        Batch() {
            this(System.nanoTime(), new ConcurrentHashMap<>(), new AtomicLong());
        }
    }
}

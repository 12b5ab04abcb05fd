package dev.vitrine.persistence.database;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchedLookupTest {
    @Test
    void aLookUpSeesWhatWasWrittenBeforeItAndSharesItsQuery() {
        var stored = new ConcurrentHashMap<Integer, Integer>();
        var queries = new AtomicInteger();
        var lookup = new BatchedLookup<Integer, Integer>(keys -> {
            queries.incrementAndGet();
            Map<Integer, Integer> found = keys.stream().collect(toMap(key -> key, stored::get));
            LockSupport.parkNanos(2_000_000);
            return found;
        });

        List<CompletableFuture<Void>> callers = IntStream.range(0, 8)
                .mapToObj(key -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 50).forEach(value -> {
                            stored.put(key, value);
                            assertThat(lookup.find(Set.of(key))).containsEntry(key, value);
                        }),
                        task -> new Thread(task).start()))
                .toList();

        callers.forEach(CompletableFuture::join);
        assertThat(queries).hasValueLessThan(8 * 50);
    }

    @Test
    void aFailureReachesItsCallerAndNotTheNextOne() {
        var lookup = new BatchedLookup<Integer, Integer>(
                keys -> Map.of(1, 1 / keys.iterator().next()));

        assertThatThrownBy(() -> lookup.find(Set.of(0))).isInstanceOf(ArithmeticException.class);
        assertThat(lookup.find(Set.of(1))).containsEntry(1, 1);
    }
}

package dev.vitrine.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BatchedLookupTest {
    private final Map<Integer, String> stored = new ConcurrentHashMap<>();
    private final List<Set<Integer>> queries = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    /** Each query reads at once, and returns when the test releases it. */
    private final BatchedLookup<Integer, String> lookup = new BatchedLookup<>(keys -> {
        queries.add(Set.copyOf(keys));
        Map<Integer, String> found = Map.copyOf(stored);
        released.join();
        return found;
    });

    @Test
    void lookUpsThatArriveDuringAQueryShareTheNextOne() {
        List<CompletableFuture<String>> callers =
                IntStream.range(0, 8).mapToObj(this::beginLookUp).toList();

        released.complete(null);
        callers.forEach(CompletableFuture::join);

        assertThat(queries).containsExactly(Set.of(0), Set.of(1, 2, 3, 4, 5, 6, 7));
    }

    @Test
    void aLookUpSeesWhatWasWrittenAfterTheRunningQueryBegan() {
        stored.put(1, "old");
        CompletableFuture<String> earlier = beginLookUp(1);
        stored.put(1, "new");
        CompletableFuture<String> later = beginLookUp(1);

        released.complete(null);

        assertThat(List.of(earlier.join(), later.join())).containsExactly("old", "new");
    }

    @Test
    void underManyCallersEachSeesItsOwnLastWrite() {
        released.complete(null);

        IntStream.range(0, 8)
                .mapToObj(key -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 50).forEach(turn -> {
                            stored.put(key, "turn " + turn);
                            assertThat(lookup.find(Set.of(key))).containsEntry(key, "turn " + turn);
                        }),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    @Test
    void aFailureReachesOnlyTheCallersOfItsQuery() {
        var dividing = new BatchedLookup<Integer, Integer>(
                keys -> Map.of(1, 1 / keys.iterator().next()));

        assertThatThrownBy(() -> dividing.find(Set.of(0))).isInstanceOf(ArithmeticException.class);
        assertThat(dividing.find(Set.of(1))).containsEntry(1, 1);
    }

    /** Returns once the look-up waits, either in its query or for its turn. */
    private CompletableFuture<String> beginLookUp(int key) {
        var answer = new CompletableFuture<String>();
        var caller = new Thread(
                () -> answer.completeAsync(() -> lookup.find(Set.of(key)).get(key), Runnable::run));
        caller.start();
        while (caller.getState() == Thread.State.RUNNABLE) {
            LockSupport.parkNanos(1_000_000);
        }
        return answer;
    }
}

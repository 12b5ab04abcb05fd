package dev.vitrine.bootstrap.support;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs things at the same moment, and waits for conditions. */
public final class Concurrently {
    private Concurrently() {}

    /** Fails as soon as one task does, and then interrupts the others. */
    public static <T> List<T> run(int count, IntFunction<T> task) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        var finished = new ExecutorCompletionService<T>(threads);
        var start = new CountDownLatch(count);
        try {
            List<Future<T>> futures = IntStream.range(0, count)
                    .mapToObj(i -> finished.submit(() -> {
                        start.countDown();
                        start.await();
                        return task.apply(i);
                    }))
                    .toList();
            for (int i = 0; i < count; i++) {
                Future<T> next = finished.poll(5, TimeUnit.MINUTES);
                assertThat(next).as("a task ends within 5 minutes").isNotNull();
                next.get();
            }
            var results = new ArrayList<T>();
            for (Future<T> future : futures) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        } finally {
            threads.shutdownNow();
        }
    }

    /** How many of the operations ended with each code. */
    public static Map<String, Long> tally(int count, IntFunction<Outcome> task) {
        return run(count, task).stream().collect(groupingBy(Outcome::code, counting()));
    }

    public static void await(String what, BooleanSupplier condition) {
        Instant deadline = Instant.now().plusSeconds(240);
        while (!condition.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting until " + what).isBefore(deadline);
            LockSupport.parkNanos(50_000_000);
        }
    }
}

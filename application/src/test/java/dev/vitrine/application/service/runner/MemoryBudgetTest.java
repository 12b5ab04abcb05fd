package dev.vitrine.application.service.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** All of the budget is taken, and 64 threads wait for some. */
class MemoryBudgetTest {
    private final MemoryBudget budget = new MemoryBudget(1 << 20);
    private final Runnable release = budget.take(Long.MAX_VALUE);
    private final List<Thread> queue = Stream.generate(
                    () -> new Thread(() -> budget.take(1 << 19).run()))
            .limit(64)
            .toList();

    @BeforeEach
    void fillTheQueue() {
        queue.forEach(Thread::start);
        while (!queue.stream().allMatch(thread -> thread.getState() == Thread.State.TIMED_WAITING)) {
            Thread.yield();
        }
    }

    @Test
    void workBeyondTheQueueIsRefused() {
        assertThatThrownBy(() -> budget.take(1024)).hasMessageContaining("BUSY");
        release.run();
    }

    @Test
    void queuedWorkRunsOnceMemoryIsReleased() {
        release.run();

        assertThat(queue).allSatisfy(thread -> {
            thread.join(10_000);
            assertThat(thread.isAlive()).isFalse();
        });
    }
}

package dev.vitrine.application.service.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    @Test
    void workWaitsItsTurnInAShortQueueAndBeyondThatIsRefused() {
        var budget = new MemoryBudget(1 << 20);
        Runnable release = budget.take(Long.MAX_VALUE);
        List<Thread> queue = Stream.generate(
                        () -> new Thread(() -> budget.take(1 << 19).run()))
                .limit(64)
                .toList();
        queue.forEach(Thread::start);
        while (!queue.stream().allMatch(thread -> thread.getState() == Thread.State.TIMED_WAITING)) {
            Thread.yield();
        }

        assertThatThrownBy(() -> budget.take(1024)).hasMessageContaining("BUSY");
        release.run();
        assertThat(queue).allSatisfy(thread -> {
            thread.join(10_000);
            assertThat(thread.isAlive()).isFalse();
        });
    }
}

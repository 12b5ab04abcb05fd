package dev.vitrine.application.service.runner;

import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * An amount of memory that concurrent work shares. Work waits up to 45 seconds for its share, and is then refused as
 * busy.
 */
public final class MemoryBudget {
    private static final int MAX_WAITING = 64;
    private static final Duration MAX_WAIT = Duration.ofSeconds(45);
    private static final Duration RETRY = Duration.ofSeconds(2);

    private final long capacity;
    private final Semaphore freeKib;

    public MemoryBudget(long capacity) {
        this.capacity = capacity;
        this.freeKib = new Semaphore(kib(capacity), true);
    }

    public long capacity() {
        return capacity;
    }

    /**
     * Takes a share, or the whole budget if the share is larger.
     *
     * @return gives the share back
     */
    public Runnable take(long bytes) {
        int share = kib(Math.min(bytes, capacity));
        try {
            if (freeKib.getQueueLength() < MAX_WAITING
                    && freeKib.tryAcquire(share, MAX_WAIT.toMillis(), TimeUnit.MILLISECONDS)) {
                return () -> freeKib.release(share);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw Reason.BUSY.with().retryIn(RETRY).refusal();
    }

    private static int kib(long bytes) {
        return (int) Math.min(Integer.MAX_VALUE, bytes / 1024);
    }
}

package dev.vitrine.bootstrap;

import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.domain.failure.Refusal;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that repeats some work. After a failure the next turn comes as usual; only unexpected failures are logged. */
public final class PeriodicTask implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(PeriodicTask.class);
    private static final Duration WAIT_ON_CLOSING = Duration.ofSeconds(5);

    private final Thread thread;
    private final CountDownLatch closed = new CountDownLatch(1);

    /** The first turn starts at once. */
    public PeriodicTask(String name, Duration every, Runnable turn) {
        thread = new Thread(() -> repeat(name, every, turn), name);
        thread.setDaemon(true);
        thread.start();
    }

    /** Does not interrupt: an interrupt during file I/O would close H2's file under it. */
    @Override
    public void close() {
        closed.countDown();
        try {
            thread.join(WAIT_ON_CLOSING.toMillis());
        } catch (InterruptedException inAHurry) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat(String name, Duration every, Runnable turn) {
        try {
            do {
                attempt(name, turn);
            } while (!closed.await(every.toNanos(), TimeUnit.NANOSECONDS));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    private static void attempt(String name, Runnable turn) {
        try {
            turn.run();
        } catch (Refusal | LockTimeout unavailable) {
            LOG.debug("The {} waits for storage", name);
        } catch (RuntimeException | VirtualMachineError e) {
            LOG.warn("The {} failed, and will be tried again", name, e);
        }
    }
}

package dev.vitrine.bootstrap;

import dev.vitrine.application.call.spi.LockTimeout;
import dev.vitrine.domain.failure.Refusal;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that takes steps of background work while there are any, and looks for more now and then. */
final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    private static final Duration WAIT_ON_CLOSING = Duration.ofSeconds(5);

    private final Thread thread;
    private volatile boolean closed;

    private Worker(String name, Duration pollEvery, BooleanSupplier step) {
        thread = new Thread(
                () -> {
                    while (!closed) {
                        long began = System.nanoTime();
                        LockSupport.parkNanos(attempt(name, step) ? System.nanoTime() - began : pollEvery.toNanos());
                    }
                },
                name);
        thread.setDaemon(true);
        thread.start();
    }

    /** It rests for as long as each step took, so that it leaves the processors to requests. */
    static Worker atHalfPace(String name, Duration pollEvery, BooleanSupplier step) {
        return new Worker(name, pollEvery, step);
    }

    /** Does not interrupt: an interrupt during file I/O would close H2's file under it. */
    @Override
    public void close() throws InterruptedException {
        closed = true;
        LockSupport.unpark(thread);
        thread.join(WAIT_ON_CLOSING.toMillis());
    }

    private static boolean attempt(String name, BooleanSupplier step) {
        try {
            return step.getAsBoolean();
        } catch (Refusal | LockTimeout unavailable) {
            return false;
        } catch (RuntimeException | VirtualMachineError e) {
            LOG.warn("The {} failed, and will be tried again", name, e);
            return false;
        }
    }
}

package dev.vitrine.bootstrap;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that repeats in the background. A failed turn is logged, and the next one comes all the same. */
public final class Routine implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Routine.class);

    private final ScheduledExecutorService timer;

    @SuppressWarnings("FutureReturnValueIgnored") // Each turn reports its own failure.
    public Routine(String name, Duration every, Runnable work) {
        timer = Executors.newSingleThreadScheduledExecutor(task -> {
            var thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        });
        timer.scheduleWithFixedDelay(
                () -> {
                    try {
                        work.run();
                    } catch (RuntimeException | VirtualMachineError e) {
                        LOG.warn("The {} failed, and will be tried again", name, e);
                    }
                },
                every.dividedBy(30).toMillis(),
                every.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    /** Does not interrupt: an interrupt during file I/O would close H2's file under it. */
    @Override
    public void close() {
        timer.shutdown();
    }
}

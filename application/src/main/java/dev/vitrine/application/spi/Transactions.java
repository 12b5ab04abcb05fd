package dev.vitrine.application.spi;

import java.util.function.Supplier;

/** Makes repository calls atomic. Any outbound port refuses with {@code UNAVAILABLE} when its storage is down. */
public interface Transactions {

    /**
     * Runs the work in one transaction, which repositories called on this thread join. It returns once the commit is
     * durable, and rolls back if the work throws.
     *
     * @throws LockTimeout if a lock was not granted in time
     */
    <T> T run(Supplier<T> work);

    default void execute(Runnable work) {
        run(() -> {
            work.run();
            return true;
        });
    }

    /** Locks a name until the transaction ends. Use it for something that has no row to lock yet. */
    void lock(String name);

    /** Like {@link #lock}, but returns false at once if another transaction holds the name. */
    boolean tryLock(String name);
}

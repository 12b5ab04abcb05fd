package dev.vitrine.application.spi;

/** Another transaction held a row for longer than the configured wait. */
public final class LockTimeout extends RuntimeException {
    public LockTimeout(Throwable cause) {
        super(cause);
    }
}

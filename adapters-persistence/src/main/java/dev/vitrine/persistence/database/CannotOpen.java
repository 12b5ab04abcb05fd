package dev.vitrine.persistence.database;

/** Storage cannot be used as configured. The message is one line, meant for the operator. */
public final class CannotOpen extends RuntimeException {
    public CannotOpen(String message) {
        super(message);
    }

    public CannotOpen(String what, Throwable cause) {
        super(what + ": " + cause.getMessage(), cause);
    }
}

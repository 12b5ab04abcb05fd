package dev.vitrine.persistence.database;

/** Storage cannot be used as configured. The message is one line, meant for the operator. */
public final class CannotOpenStorage extends RuntimeException {
    public CannotOpenStorage(String message) {
        super(message);
    }

    public CannotOpenStorage(String what, Throwable cause) {
        super(what + ": " + cause.getMessage(), cause);
    }
}

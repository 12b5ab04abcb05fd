package dev.vitrine.application.service.runner;

import java.util.function.Supplier;

/** What a write makes ready before its transaction. It is closed afterwards, whether or not the write succeeded. */
public interface Preparation extends AutoCloseable {
    /** For a prepared write whose command has no file. */
    Supplier<?> NO_FILE = () -> "";

    @Override
    default void close() {}
}

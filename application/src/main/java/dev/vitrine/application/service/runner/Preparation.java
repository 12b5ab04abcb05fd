package dev.vitrine.application.service.runner;

/** What a write makes ready before its transaction. It is closed afterwards, whether or not the write succeeded. */
public interface Preparation extends AutoCloseable {
    Preparation NONE = new Preparation() {};

    @Override
    default void close() {}
}

package dev.vitrine.application.call;

/** Tells whether stored data can have changed, so that an answer can be given again without being worked out again. */
@FunctionalInterface
public interface Revision {
    /** If two calls give the same, no write was acknowledged between them, on this server or any other. */
    String current();
}

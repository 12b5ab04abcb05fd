package dev.vitrine.application.call;

import java.io.InputStream;

/** Decides how large a request body may be, and limits the memory that large bodies take together. */
@CheckReturnValue
public interface Intake {

    /** Returns the size limit of a body that may hold a file. The limit is 1 MiB unless the caller may upload. */
    long fileBodyLimit(Caller caller);

    /**
     * Takes an upload slot for a customer's large body, or refuses if none is free. Run the result to release the slot.
     */
    <E> Result<Runnable, E> admit(Caller caller, long declaredSize, ErrorMapper<E> errors);

    /** Reads a body that holds no file. */
    <E> Result<Body, E> read(Caller caller, Content content, ErrorMapper<E> errors);

    /** Reads a body that may hold a file as text, waiting for its share of memory if it is large. */
    <E> Result<Body, E> readWithFile(Caller caller, Content content, ErrorMapper<E> errors);

    /** Reserves the memory that a large answer may need, and waits if necessary. Run the result to release it. */
    <E> Result<Runnable, E> reserveForAnswer(Caller caller, long bytes, ErrorMapper<E> errors);

    /** A body to parse. It holds its share of memory until it is closed, so close it once the request is answered. */
    record Body(InputStream stream, Runnable release) implements AutoCloseable {
        @Override
        public void close() {
            release.run();
        }
    }
}

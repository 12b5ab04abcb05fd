package dev.vitrine.application.call;

import java.io.InputStream;

/** Decides how large a body a caller may send, and bounds the memory that large ones take together. */
@CheckReturnValue
public interface Intake {

    /** The most bytes allowed in a body that may hold a file. It is small unless the caller may upload. */
    long fileBodyLimit(Caller caller);

    /** Refuses a large body while too many customers are sending one, and gives the way to end this one's turn. */
    <E> Result<Runnable, E> admit(Caller caller, long declaredSize, ErrorMapper<E> errors);

    /** Reads a body that holds no file. */
    <E> Result<Body, E> read(Caller caller, Content content, ErrorMapper<E> errors);

    /** Reads a body that may hold a file as text, waiting for its share of memory if it is large. */
    <E> Result<Body, E> readWithFile(Caller caller, Content content, ErrorMapper<E> errors);

    /** Waits for the memory that a large answer may need, and gives the way to hand it back. */
    <E> Result<Runnable, E> reserveForAnswer(Caller caller, long bytes, ErrorMapper<E> errors);

    /** A body to parse. Close it once the request is answered: until then it holds its share of memory. */
    record Body(InputStream stream, Runnable release) implements AutoCloseable {
        @Override
        public void close() {
            release.run();
        }
    }
}

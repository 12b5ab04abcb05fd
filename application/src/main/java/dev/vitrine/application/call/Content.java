package dev.vitrine.application.call;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Digest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Bytes that are read only when they are needed, so that a refused request does not have to be received first.
 *
 * @param size as declared by the sender, or {@link #UNKNOWN_SIZE}
 */
public record Content(long size, Opener opener) {
    public static final long UNKNOWN_SIZE = -1;

    public static Content of(byte[] bytes) {
        return new Content(bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    public InputStream open() throws IOException {
        return opener.open();
    }

    /** Reads stored bytes to their end. */
    public Digest digest() {
        try (InputStream in = open()) {
            return Digest.of(in);
        } catch (IOException e) {
            throw Reason.STORAGE_UNAVAILABLE.with().refusal();
        }
    }

    /** Opens the bytes. Those of a request can be opened only once. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }
}

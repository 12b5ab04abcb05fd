package dev.vitrine.application.imports.spi;

import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;

/** Digests of what has been erased, which keep an old file from bringing it back. */
public interface Tombstones {
    static Digest ofAuthor(String authorId) {
        return Digest.of("author " + authorId);
    }

    void add(Collection<Digest> digests, Instant now);

    boolean isEmpty();

    /** When the latest of them was erased, if any was. */
    Optional<Instant> erasedAt(Collection<Digest> digests);
}

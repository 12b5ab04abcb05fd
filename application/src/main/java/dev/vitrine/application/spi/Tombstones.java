package dev.vitrine.application.spi;

import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;

/** Digests of what has been erased, which keep an old file from bringing it back. */
public interface Tombstones {
    /** An erasure and a batch of an import both lock this name, so no row comes in between a check and an erasure. */
    String LOCK = "tombstones";

    static Digest ofAuthor(String authorId) {
        return Digest.of("author " + authorId);
    }

    /** Stands for one of the names at an email, and for no other person who shares that email. */
    static Digest ofImportedAuthor(Digest email, Digest name) {
        return Digest.of("imported " + email.hex() + name.hex());
    }

    static Digest ofComment(CommentId id) {
        return Digest.of(id.value());
    }

    void add(Collection<Digest> digests, Instant now);

    boolean isEmpty();

    /** When the latest of them was erased, if any was. */
    Optional<Instant> erasedAt(Collection<Digest> digests);
}

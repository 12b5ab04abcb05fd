package dev.vitrine.application.call.spi;

import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcomes of writes, by their scoped keys. An outcome is a value, a list, an optional or a record of those. */
public interface IdempotencyRepository {
    /** Equal for equal values. */
    Digest fingerprintOf(List<@Nullable Object> input);

    /** Leaves out one that has expired. */
    Optional<Entry> find(Digest key, Instant now);

    /** Replaces any entry with the key. Each {@code Token} in the outcome is stored as withheld. */
    void save(Digest key, String actorId, Digest fingerprint, @Nullable Object outcome, Instant expiresAt);

    /** Deletes the entry unless it has an outcome. */
    void release(Digest key);

    void deleteExpired(Instant now);

    /**
     * What is known of a key.
     *
     * @param outcome null while the write is being prepared
     */
    record Entry(Digest fingerprint, @Nullable Object outcome) {}
}

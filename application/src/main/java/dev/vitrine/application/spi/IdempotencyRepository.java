package dev.vitrine.application.spi;

import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outcomes of writes, by their scoped keys. An outcome is a value, a list, an optional or a record of those. */
public interface IdempotencyRepository {
    /**
     * Returns a digest that is equal for equal commands, in every release.
     *
     * @param file what identifies the command's file, which counts in place of the file itself
     */
    Digest fingerprintOf(Command command, Object file);

    /** Leaves out one that has expired. */
    Optional<Entry> find(Digest key, Instant now);

    /** Replaces any entry with the key. Each {@code Token} in the outcome is stored as withheld. */
    void save(Digest key, String actorId, Digest fingerprint, @Nullable Object outcome, Instant expiresAt);

    /** Notes whose personal data the saved outcome holds. */
    void setOwners(Digest key, Set<Owner> owners);

    /** Up to {@code limit} of the keys that the person used, or whose outcomes hold their data. */
    List<Digest> keysOf(Person person, int limit);

    /** Removes the actor, the outcome and its owners. The key stays, and no input matches it again. */
    void erase(Digest key);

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

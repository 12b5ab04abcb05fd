package dev.vitrine.application.memory;

import dev.vitrine.application.comment.NewPhoto;
import dev.vitrine.application.image.NewImage;
import dev.vitrine.application.spi.IdempotencyRepository;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.Records;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;

final class MemoryIdempotency implements IdempotencyRepository {
    private final NavigableMap<String, Entry> entries;
    private final NavigableMap<String, Instant> expiries;
    private final NavigableMap<String, Set<Owner>> owners;
    private final NavigableMap<String, String> actors;

    MemoryIdempotency(MemoryDatabase database) {
        entries = database.table();
        expiries = database.table();
        owners = database.table();
        actors = database.table();
    }

    @Override
    public Digest fingerprintOf(Command command, Object file) {
        List<Object> input = List.of(
                command instanceof NewImage image
                        ? new NewImage(image.productId(), null, null, null, image.placement())
                        : command instanceof NewPhoto photo
                                ? new NewPhoto(photo.commentId(), null, null, null, photo.alt())
                                : command,
                file);
        return Digest.of(input.toString());
    }

    @Override
    public Optional<Entry> find(Digest key, Instant now) {
        return Optional.ofNullable(entries.get(key.hex()))
                .filter(found -> expiries.get(key.hex()).isAfter(now));
    }

    @Override
    public void save(Digest key, String actorId, Digest fingerprint, Object outcome, Instant expiresAt) {
        entries.put(key.hex(), new Entry(fingerprint, withoutTokens(outcome)));
        expiries.put(key.hex(), expiresAt);
        actors.put(key.hex(), actorId);
        owners.put(key.hex(), Set.of());
    }

    @Override
    public void setOwners(Digest key, Set<Owner> given) {
        owners.put(key.hex(), given);
    }

    @Override
    public List<Digest> keysOf(Person person, int limit) {
        return actors.keySet().stream()
                .filter(key -> entries.containsKey(key)
                        && (person.authorIds().contains(actors.get(key))
                                || owners.get(key).stream().anyMatch(person::owns)))
                .limit(limit)
                .map(Digest::new)
                .toList();
    }

    @Override
    public void erase(Digest key) {
        entries.put(key.hex(), new Entry(new Digest("erased"), null));
        actors.remove(key.hex());
    }

    @Override
    public void release(Digest key) {
        entries.computeIfPresent(key.hex(), (same, entry) -> entry.outcome() == null ? null : entry);
    }

    @Override
    public void deleteExpired(Instant now) {
        entries.keySet().removeIf(key -> !expiries.get(key).isAfter(now));
    }

    /** Tokens occur only as direct components of an outcome's record. */
    private static Object withoutTokens(Object outcome) {
        if (Records.allIn(outcome, Token.class).findAny().isEmpty()) {
            return outcome;
        }
        RecordComponent[] components = outcome.getClass().getRecordComponents();
        var types = new Class<?>[components.length];
        var values = new Object[components.length];
        try {
            for (int i = 0; i < components.length; i++) {
                types[i] = components[i].getType();
                values[i] = types[i] == Token.class
                        ? Token.WITHHELD
                        : components[i].getAccessor().invoke(outcome);
            }
            return outcome.getClass().getConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot copy " + outcome.getClass(), e);
        }
    }
}

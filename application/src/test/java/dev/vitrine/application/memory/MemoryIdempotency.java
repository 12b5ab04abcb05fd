package dev.vitrine.application.memory;

import dev.vitrine.application.call.spi.IdempotencyRepository;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

final class MemoryIdempotency implements IdempotencyRepository {
    private final NavigableMap<String, Entry> entries;
    private final NavigableMap<String, Instant> expiries;

    MemoryIdempotency(MemoryDatabase database) {
        entries = database.table();
        expiries = database.table();
    }

    @Override
    public Digest fingerprintOf(List<Object> input) {
        return Digest.of(input.toString());
    }

    @Override
    public Optional<Entry> find(Digest key, Instant now) {
        return Optional.ofNullable(entries.get(key.hex()))
                .filter(found -> expiries.get(key.hex()).isAfter(now));
    }

    @Override
    public void save(Digest key, String actorId, Digest fingerprint, Object outcome, Instant expiresAt) {
        entries.put(key.hex(), new Entry(fingerprint, outcome));
        expiries.put(key.hex(), expiresAt);
    }

    @Override
    public void release(Digest key) {
        entries.computeIfPresent(key.hex(), (same, entry) -> entry.outcome() == null ? null : entry);
    }

    @Override
    public void deleteExpired(Instant now) {
        entries.keySet().removeIf(key -> !expiries.get(key).isAfter(now));
    }
}

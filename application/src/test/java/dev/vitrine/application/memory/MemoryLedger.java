package dev.vitrine.application.memory;

import dev.vitrine.application.spi.FileLedger;
import dev.vitrine.domain.image.MediaKey;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

final class MemoryLedger implements FileLedger {
    private final NavigableMap<String, Map.Entry<Instant, Boolean>> rows;

    MemoryLedger(MemoryDatabase database) {
        rows = database.table();
    }

    @Override
    public void reserve(MediaKey key, Instant sweepAt) {
        rows.put(key.value(), Map.entry(sweepAt, false));
    }

    @Override
    public boolean claim(MediaKey key) {
        return rows.containsKey(key.value()) && !rows.get(key.value()).getValue() && rows.remove(key.value()) != null;
    }

    @Override
    public void release(List<MediaKey> keys, Instant sweepAt) {
        keys.forEach(key -> rows.put(key.value(), Map.entry(sweepAt, true)));
    }

    @Override
    public boolean markForDeletion(MediaKey key) {
        return rows.computeIfPresent(key.value(), (same, row) -> Map.entry(row.getKey(), true)) != null;
    }

    @Override
    public boolean isBackupRunning(Instant now) {
        return false;
    }

    @Override
    public List<MediaKey> due(Instant now, int limit) {
        return rows.keySet().stream()
                .filter(key -> !rows.get(key).getKey().isAfter(now))
                .map(MediaKey::new)
                .limit(limit)
                .toList();
    }

    @Override
    public void forget(MediaKey key) {
        rows.remove(key.value());
    }
}

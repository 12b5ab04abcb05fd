package dev.vitrine.application.memory;

import dev.vitrine.application.spi.UsageRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.throttle.Throttle;
import dev.vitrine.domain.throttle.Usage;
import java.time.Instant;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.function.UnaryOperator;

final class MemoryUsage implements UsageRepository {
    private final NavigableMap<String, Usage> usage;

    MemoryUsage(MemoryDatabase database) {
        usage = database.table();
    }

    @Override
    public Usage find(Actor actor, Throttle throttle) {
        return usage.getOrDefault(actor.id() + "\0" + throttle.name(), Usage.NONE);
    }

    @Override
    public void update(Actor actor, Throttle throttle, UnaryOperator<Usage> change) {
        usage.put(actor.id() + "\0" + throttle.name(), change.apply(find(actor, throttle)));
    }

    @Override
    public void deleteExpired(Instant now) {
        usage.values().removeIf(used -> used.resetsAt().isBefore(now));
    }

    @Override
    public void deleteOf(Collection<String> actorIds) {
        usage.keySet().removeIf(key -> actorIds.contains(key.substring(0, key.indexOf('\0'))));
    }
}

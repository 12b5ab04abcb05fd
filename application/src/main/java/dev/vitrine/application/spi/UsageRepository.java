package dev.vitrine.application.spi;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.throttle.Throttle;
import dev.vitrine.domain.throttle.Usage;
import java.time.Instant;
import java.util.Collection;
import java.util.function.UnaryOperator;

/** What each actor has used of each throttle. */
public interface UsageRepository {

    Usage find(Actor actor, Throttle throttle);

    /** Locks the usage until the transaction ends, and stores what the function makes of it. */
    void update(Actor actor, Throttle throttle, UnaryOperator<Usage> change);

    void deleteOf(Collection<String> actorIds);

    void deleteExpired(Instant now);
}

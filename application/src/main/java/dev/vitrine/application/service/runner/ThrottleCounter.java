package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.spi.UsageRepository;
import dev.vitrine.domain.throttle.Throttle;
import java.time.Instant;

/** Applies a throttle to usage that is kept in the database, so the limit holds across restarts and servers. */
public final class ThrottleCounter {
    private final Throttle throttle;
    private final UsageRepository usage;

    public ThrottleCounter(Throttle throttle, UsageRepository usage) {
        this.throttle = throttle;
        this.usage = usage;
    }

    /** Refuses early if the limit is already reached, so that no slow work is wasted. Only {@link #spend} is exact. */
    public void requireSome(Caller caller, Instant now) {
        if (!throttle.isOff()) {
            throttle.spend(usage.find(caller.actor(), throttle), now);
        }
    }

    /** Counts one use. Call this inside the transaction, so that a write that is refused later does not count. */
    public void spend(Caller caller, Instant now) {
        if (!throttle.isOff()) {
            usage.update(caller.actor(), throttle, current -> throttle.spend(current, now));
        }
    }
}

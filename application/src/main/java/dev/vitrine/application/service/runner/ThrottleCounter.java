package dev.vitrine.application.service.runner;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.spi.UsageRepository;
import dev.vitrine.domain.throttle.Throttle;
import java.time.Instant;

/** A throttle, applied to stored usage so that it holds across restarts and servers. */
public final class ThrottleCounter {
    private final Throttle throttle;
    private final UsageRepository usage;

    public ThrottleCounter(Throttle throttle, UsageRepository usage) {
        this.throttle = throttle;
        this.usage = usage;
    }

    /** A cheap look that spares slow work. Only {@link #spend} is exact. */
    public void requireSome(Caller caller, Instant now) {
        if (!throttle.isOff()) {
            throttle.spend(usage.find(caller.actor(), throttle), now);
        }
    }

    /** Call this inside the transaction: a refused try then rolls back, and does not count. */
    public void spend(Caller caller, Instant now) {
        if (!throttle.isOff()) {
            usage.update(caller.actor(), throttle, current -> throttle.spend(current, now));
        }
    }
}

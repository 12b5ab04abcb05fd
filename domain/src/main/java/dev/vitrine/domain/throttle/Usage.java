package dev.vitrine.domain.throttle;

import java.time.Instant;

/** How much an actor has used in the period that ends at {@code resetsAt}. */
public record Usage(int used, Instant resetsAt) {
    public static final Usage NONE = new Usage(0, Instant.EPOCH);
}

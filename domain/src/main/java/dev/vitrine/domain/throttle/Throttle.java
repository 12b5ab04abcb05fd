package dev.vitrine.domain.throttle;

import dev.vitrine.domain.failure.Reason;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.UnaryOperator;

/**
 * A limit on the number of uses in a period.
 *
 * @param limit 0 turns the throttle off
 * @param periodEnd when a period ends, given its first use
 */
public record Throttle(String name, int limit, UnaryOperator<Instant> periodEnd, Reason exceeded) {

    public static Throttle imagesPerUtcDay(int limit) {
        return new Throttle(
                "images",
                limit,
                start -> start.truncatedTo(ChronoUnit.DAYS).plus(1, ChronoUnit.DAYS),
                Reason.IMAGE_THROTTLE_EXCEEDED);
    }

    public static Throttle commentsPerMinute(int limit) {
        return new Throttle("comments", limit, start -> start.plusSeconds(60), Reason.COMMENT_THROTTLE_EXCEEDED);
    }

    /** The same limit and period for another kind of use, which is counted apart. */
    public Throttle alsoFor(String otherName, Reason otherExceeded) {
        return new Throttle(otherName, limit, periodEnd, otherExceeded);
    }

    /** The same throttle with at least the given limit. A throttle that is off stays off. */
    public Throttle raisedTo(int minimum) {
        return isOff() ? this : new Throttle(name, Math.max(limit, minimum), periodEnd, exceeded);
    }

    public boolean isOff() {
        return limit == 0;
    }

    /** Counts one more use, or refuses with the time left in the period. */
    public Usage spend(Usage usage, Instant now) {
        if (!now.isBefore(usage.resetsAt())) {
            return new Usage(1, periodEnd.apply(now));
        }
        if (usage.used() >= limit) {
            throw exceeded.with(limit)
                    .retryIn(Duration.between(now, usage.resetsAt()))
                    .refusal();
        }
        return new Usage(usage.used() + 1, usage.resetsAt());
    }
}

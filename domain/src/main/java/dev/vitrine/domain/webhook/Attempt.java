package dev.vitrine.domain.webhook;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One try at a delivery.
 *
 * @param responseStatus null if there was no answer
 * @param error why there was no answer
 */
public record Attempt(
        Instant at,
        @Nullable Integer responseStatus,
        @Nullable String error,
        int durationMs) {
    private static final int GONE = 410;

    /** Too Many Requests, Bad Gateway and Gateway Timeout. */
    private static final Set<Integer> OVERLOADED = Set.of(429, 502, 504);

    public boolean succeeded() {
        return responseStatus != null && responseStatus / 100 == 2;
    }

    boolean isGone() {
        return responseStatus != null && responseStatus == GONE;
    }

    /**
     * Returns the time until which all the webhook's deliveries wait, or null unless the receiver is overloaded.
     *
     * @param retryAfter the wait that the receiver asked for, or zero
     */
    public @Nullable Instant pausesWebhookUntil(Duration retryAfter) {
        boolean overloaded =
                responseStatus != null && !succeeded() && (OVERLOADED.contains(responseStatus) || !retryAfter.isZero());
        return overloaded ? at.plusMillis(durationMs).plus(RetrySchedule.waitAfter(1, retryAfter, 0)) : null;
    }
}

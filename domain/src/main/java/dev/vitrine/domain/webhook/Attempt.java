package dev.vitrine.domain.webhook;

import java.time.Instant;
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

    public boolean succeeded() {
        return responseStatus != null && responseStatus / 100 == 2;
    }

    boolean isGone() {
        return responseStatus != null && responseStatus == GONE;
    }
}

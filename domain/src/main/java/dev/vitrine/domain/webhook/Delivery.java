package dev.vitrine.domain.webhook;

import dev.vitrine.domain.page.Order;
import dev.vitrine.domain.value.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One message for one webhook, with what has become of it.
 *
 * @param attempts the latest ones, oldest first
 * @param failures how many attempts have failed since it was last queued
 * @param nextAttemptAt null unless it is pending
 */
public record Delivery(
        DeliveryId id,
        WebhookId webhookId,
        EventType type,
        String body,
        Status status,
        List<Attempt> attempts,
        int failures,
        @Nullable Instant nextAttemptAt,
        Instant createdAt) {
    public static final Order<Delivery> NEWEST_FIRST =
            new Order<>("deliveries", delivery -> delivery.id().value());
    private static final int ATTEMPTS_KEPT = 30;

    public static Delivery queue(WebhookId webhookId, EventType type, String body, Instant now) {
        return new Delivery(
                new DeliveryId(Ids.next(DeliveryId.PREFIX, now)),
                webhookId,
                type,
                body,
                Status.PENDING,
                List.of(),
                0,
                now,
                now);
    }

    /** Queues the delivery again, with a full schedule of retries. */
    public Delivery again(Instant now) {
        return new Delivery(id, webhookId, type, body, Status.PENDING, attempts, 0, now, createdAt);
    }

    /** Ends the delivery without another attempt. */
    public Delivery giveUp() {
        return new Delivery(id, webhookId, type, body, Status.FAILED, attempts, failures, null, createdAt);
    }

    /**
     * Notes an attempt, and plans the next if there is to be one.
     *
     * @param retryAfter what the receiver asked for, or zero
     * @param chance from 0 to 1, for the jitter
     */
    public Delivery after(Attempt attempt, Duration retryAfter, double chance) {
        List<Attempt> log = Stream.concat(attempts.stream(), Stream.of(attempt))
                .skip(Math.max(0, attempts.size() + 1 - ATTEMPTS_KEPT))
                .toList();
        if (attempt.succeeded()) {
            return new Delivery(id, webhookId, type, body, Status.DELIVERED, log, failures, null, createdAt);
        }
        Instant firstFailure = log.get(Math.max(0, log.size() - 1 - failures)).at();
        Instant next = attempt.isGone() || RetrySchedule.hasRunOut(firstFailure, attempt.at())
                ? null
                : attempt.at()
                        .plusMillis(attempt.durationMs())
                        .plus(RetrySchedule.waitAfter(failures + 1, retryAfter, chance));
        return new Delivery(
                id,
                webhookId,
                type,
                body,
                next == null ? Status.FAILED : Status.PENDING,
                log,
                failures + 1,
                next,
                createdAt);
    }

    /** Where a delivery stands. */
    public enum Status {
        PENDING,
        DELIVERED,
        FAILED
    }
}

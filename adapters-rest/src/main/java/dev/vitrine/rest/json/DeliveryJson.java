package dev.vitrine.rest.json;

import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.domain.webhook.Delivery;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A delivery on the wire. */
public record DeliveryJson(
        String id,
        String type,
        String body,
        Delivery.Status status,
        List<AttemptJson> attempts,
        @Nullable String nextAttemptAt,
        String createdAt) {
    public static DeliveryJson of(Delivery delivery) {
        return new DeliveryJson(
                delivery.id().value(),
                delivery.type().wireName(),
                delivery.body(),
                delivery.status(),
                delivery.attempts().stream()
                        .map(attempt -> new AttemptJson(
                                Timestamps.format(attempt.at()),
                                attempt.responseStatus(),
                                attempt.error(),
                                attempt.durationMs()))
                        .toList(),
                Timestamps.formatIfSet(delivery.nextAttemptAt()),
                Timestamps.format(delivery.createdAt()));
    }

    record AttemptJson(
            String at,
            @Nullable Integer responseStatus,
            @Nullable String error,
            int durationMs) {}
}

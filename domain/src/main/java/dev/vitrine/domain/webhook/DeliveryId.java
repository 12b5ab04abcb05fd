package dev.vitrine.domain.webhook;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies a delivery. Receivers get it as {@code webhook-id}, the same in every attempt. */
public record DeliveryId(String value) implements Id {
    public static final String PREFIX = "delivery_";

    public DeliveryId {
        value = Ids.orUnknown(PREFIX, value);
    }
}

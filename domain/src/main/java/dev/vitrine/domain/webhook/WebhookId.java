package dev.vitrine.domain.webhook;

import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.value.Ids;

/** Identifies a webhook. */
public record WebhookId(String value) implements Id {
    public static final String PREFIX = "webhook_";

    public WebhookId {
        value = Ids.orUnknown(PREFIX, value);
    }
}

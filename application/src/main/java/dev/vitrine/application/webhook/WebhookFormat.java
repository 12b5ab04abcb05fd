package dev.vitrine.application.webhook;

import dev.vitrine.application.version.ApiVersion;
import dev.vitrine.domain.webhook.EventType;
import java.time.Instant;

/** Writes the body of a delivery. It is called inside a transaction, and does no I/O. */
@FunctionalInterface
public interface WebhookFormat {
    String body(EventType type, Instant timestamp, WebhookData data, ApiVersion version);
}

package dev.vitrine.rest.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vitrine.application.webhook.Webhooks;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.domain.webhook.Webhook;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A webhook on the wire. */
public record WebhookJson(
        String id,
        String url,
        List<String> events,
        String apiVersion,
        boolean enabled,
        @Nullable String failingSince,
        String createdAt,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String secret) {
    public static WebhookJson of(Webhook webhook) {
        return of(new Webhooks.WithSecret(webhook, Token.WITHHELD));
    }

    public static WebhookJson of(Webhooks.WithSecret issued) {
        Webhook webhook = issued.webhook();
        return new WebhookJson(
                webhook.id().value(),
                webhook.url(),
                webhook.eventNames(),
                webhook.apiVersion(),
                webhook.enabled(),
                Timestamps.formatIfSet(webhook.failingSince()),
                Timestamps.format(webhook.createdAt()),
                issued.secret().shown());
    }
}

package dev.vitrine.application.spi;

import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.List;
import java.util.Optional;

/** Webhooks and their secrets. */
public interface WebhookRepository {
    /** Oldest first. */
    List<Webhook> all();

    default Optional<Webhook> find(WebhookId id) {
        return all().stream().filter(webhook -> webhook.id().equals(id)).findFirst();
    }

    Optional<Webhook> lock(WebhookId id);

    void insert(Webhook webhook, SigningSecrets secrets);

    void update(Webhook webhook);

    Optional<SigningSecrets> secretsOf(WebhookId id);

    void saveSecrets(WebhookId id, SigningSecrets secrets);

    /** Its deliveries stay until they are pruned. */
    void delete(WebhookId id);
}

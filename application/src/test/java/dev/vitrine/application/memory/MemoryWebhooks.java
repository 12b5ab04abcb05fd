package dev.vitrine.application.memory;

import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;

final class MemoryWebhooks implements WebhookRepository {
    private final NavigableMap<String, Webhook> webhooks;
    private final NavigableMap<String, SigningSecrets> secrets;

    MemoryWebhooks(MemoryDatabase database) {
        webhooks = database.table();
        secrets = database.table();
    }

    @Override
    public List<Webhook> all() {
        return List.copyOf(webhooks.values());
    }

    @Override
    public Optional<Webhook> lock(WebhookId id) {
        return find(id);
    }

    @Override
    public void insert(Webhook webhook, SigningSecrets given) {
        update(webhook);
        saveSecrets(webhook.id(), given);
    }

    @Override
    public void update(Webhook webhook) {
        webhooks.put(webhook.id().value(), webhook);
    }

    @Override
    public Optional<SigningSecrets> secretsOf(WebhookId id) {
        return Optional.ofNullable(secrets.get(id.value()));
    }

    @Override
    public void saveSecrets(WebhookId id, SigningSecrets given) {
        secrets.put(id.value(), given);
    }

    @Override
    public void delete(WebhookId id) {
        webhooks.remove(id.value());
        secrets.remove(id.value());
    }
}

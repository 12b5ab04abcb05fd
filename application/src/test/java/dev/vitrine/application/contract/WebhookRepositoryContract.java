package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.webhook.Attempt;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookEdit;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class WebhookRepositoryContract extends PortContract {
    private final Webhook webhook = newWebhook();
    private final SigningSecrets secrets = SigningSecrets.create(NOW);

    static Webhook newWebhook() {
        return Webhook.create(
                new WebhookEdit(Change.to("http://shop.example"), Change.to(List.of("comment.created")), null),
                "2026-12-17",
                NOW);
    }

    @BeforeEach
    void insertWebhook() {
        write(() -> ports.webhooks().insert(webhook, secrets));
    }

    @Test
    void webhooksAreListedOldestFirst() {
        Webhook newer = newWebhook();
        write(() -> ports.webhooks().insert(newer, secrets));

        assertThat(ports.webhooks().all()).containsExactly(webhook, newer);
    }

    @Test
    void lockingGivesTheWebhook() {
        assertThat(inTransaction(() -> ports.webhooks().lock(webhook.id()))).contains(webhook);
    }

    @Test
    void anUpdateIsStored() {
        Webhook after = webhook.edit(
                        new WebhookEdit(Change.to("http://other.example"), Change.to(List.of("rating.changed")), false))
                .after(new Attempt(LATER, 500, null, 3));
        write(() -> ports.webhooks().update(after));

        assertThat(ports.webhooks().find(webhook.id())).contains(after);
    }

    @Test
    void aWebhookHasTheSecretsThatWereLastSaved() {
        assertThat(ports.webhooks().secretsOf(webhook.id())).contains(secrets);

        SigningSecrets rotated = secrets.rotate(LATER);
        write(() -> ports.webhooks().saveSecrets(webhook.id(), rotated));

        assertThat(ports.webhooks().secretsOf(webhook.id())).contains(rotated);
    }

    @Test
    void aDeletedWebhookTakesItsSecretsWithIt() {
        write(() -> ports.webhooks().delete(webhook.id()));

        assertThat(ports.webhooks().find(webhook.id())).isEmpty();
        assertThat(ports.webhooks().secretsOf(webhook.id())).isEmpty();
    }
}

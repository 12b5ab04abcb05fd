package dev.vitrine.domain.event;

import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.Optional;

/** Something has happened to the installation, and not to its content. */
public sealed interface AdminEvent extends Event {
    /** An event that only the audit log records. Implementing this is the decision to send no webhook. */
    sealed interface WithoutWebhook extends AdminEvent {
        @Override
        default Optional<EventType> webhook() {
            return Optional.empty();
        }
    }

    record ApiKeyCreated(ApiKeyId changedId) implements WithoutWebhook {}

    record ApiKeyRevoked(ApiKeyId changedId) implements WithoutWebhook {}

    record WebhookCreated(WebhookId changedId) implements WithoutWebhook {}

    record WebhookEdited(WebhookId changedId) implements WithoutWebhook {}

    record WebhookDeleted(WebhookId changedId) implements WithoutWebhook {}

    record SecretRotated(WebhookId changedId) implements WithoutWebhook {}

    record RedeliveryQueued(WebhookId changedId) implements WithoutWebhook {}

    record ImportStarted(ImportId changedId, Layout layout, int rows) implements WithoutWebhook {
        @Override
        public Params details() {
            return Params.NONE.with("format", layout).with("rows", rows);
        }
    }

    /** The import has reached its end, or has failed. */
    record ImportFinished(ImportId changedId) implements AdminEvent {
        @Override
        public Optional<EventType> webhook() {
            return Optional.of(EventType.IMPORT_FINISHED);
        }
    }

    /** These events hold only counts, so that the audit log does not name the person again. */
    sealed interface PersonalDataEvent extends WithoutWebhook {
        @Override
        default Id changedId() {
            return () -> "personal_data";
        }
    }

    record CommentsExported() implements PersonalDataEvent {}

    record PersonExported(int comments) implements PersonalDataEvent {
        @Override
        public Params details() {
            return Params.NONE.with("comments", comments);
        }
    }

    record PersonErased(int comments, int purchases) implements PersonalDataEvent {
        @Override
        public Params details() {
            return Params.NONE.with("comments", comments).with("purchases", purchases);
        }
    }
}

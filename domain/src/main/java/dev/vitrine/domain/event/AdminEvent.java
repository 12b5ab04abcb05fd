package dev.vitrine.domain.event;

import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.imports.Layout;
import dev.vitrine.domain.purchase.Purchase;
import dev.vitrine.domain.value.Id;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.List;

/** Something happened to the installation rather than to its content. */
public sealed interface AdminEvent extends Event {
    /** An API key was issued. */
    record KeyCreated(ApiKeyId changedId, String name, List<Role> roles) implements AdminEvent {
        @Override
        public String mutationName() {
            return "apiKeyCreate";
        }

        @Override
        public Params params() {
            return Params.NONE.with("name", name).with("roles", roles);
        }
    }

    /** An API key no longer works. */
    record KeyRevoked(ApiKeyId changedId) implements AdminEvent {
        @Override
        public String mutationName() {
            return "apiKeyRevoke";
        }

        @Override
        public Params params() {
            return Params.NONE.with("id", changedId);
        }
    }

    /** An import began. */
    record ImportStarted(ImportId changedId, Layout layout, int rows) implements AdminEvent {
        @Override
        public String mutationName() {
            return "importCreate";
        }

        @Override
        public Params params() {
            return Params.NONE.with("format", layout).with("rows", rows);
        }
    }

    /** An import reached its end, or was cut short. */
    record ImportFinished(ImportId changedId) implements AdminEvent {
        @Override
        public String mutationName() {
            return "importCreate";
        }

        @Override
        public boolean isAudited() {
            return false;
        }

        @Override
        public Params params() {
            return Params.NONE;
        }
    }

    /** A webhook was made or changed. */
    record WebhookSaved(WebhookId changedId, WebhookEdit edit, boolean isNew) implements AdminEvent {
        @Override
        public String mutationName() {
            return isNew ? "webhookCreate" : "webhookUpdate";
        }

        @Override
        public Params params() {
            return Params.NONE
                    .withUrl("url", edit.url().value())
                    .with("events", edit.events())
                    .with("enabled", edit.enabled());
        }
    }

    /** A webhook has a new secret. */
    record SecretRotated(WebhookId changedId) implements AdminEvent {
        @Override
        public String mutationName() {
            return "webhookRotateSecret";
        }

        @Override
        public Params params() {
            return Params.NONE.with("id", changedId);
        }
    }

    /** A webhook was deleted. */
    record WebhookDeleted(WebhookId changedId) implements AdminEvent {
        @Override
        public String mutationName() {
            return "webhookDelete";
        }

        @Override
        public Params params() {
            return Params.NONE.with("id", changedId);
        }
    }

    /** A delivery was queued anew. */
    record Redelivered(WebhookId changedId, DeliveryId deliveryId) implements AdminEvent {
        @Override
        public String mutationName() {
            return "webhookRedeliver";
        }

        @Override
        public Params params() {
            return Params.NONE.with("id", deliveryId);
        }
    }

    /** A purchase was recorded or deleted. */
    record PurchaseChanged(Purchase purchase, boolean isNew) implements AdminEvent {
        @Override
        public String mutationName() {
            return isNew ? "purchaseCreate" : "purchaseDelete";
        }

        @Override
        public Id changedId() {
            return purchase.id();
        }

        @Override
        public Author person() {
            return purchase.buyer();
        }

        @Override
        public Params params() {
            return Params.NONE
                    .with("reference", purchase.reference())
                    .with("productIds", purchase.productIds())
                    .with("incentivized", purchase.incentivized());
        }
    }

    /** Personal data was exported or erased. The parameters are counts, and name nobody. */
    record PersonalDataHandled(String mutationName, Params params) implements AdminEvent {

        @Override
        public Id changedId() {
            return () -> "personal_data";
        }
    }
}

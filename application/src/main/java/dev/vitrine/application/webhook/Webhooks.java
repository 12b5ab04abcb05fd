package dev.vitrine.application.webhook;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;

/** Webhooks and their deliveries. */
@CheckReturnValue
public interface Webhooks {
    /** The webhook's bodies will have the caller's version of the API. */
    <E> Result<WithSecret, E> create(Caller caller, NewWebhook command, ErrorMapper<E> errors);

    <E> Result<Webhook, E> get(Caller caller, WebhookId id, ErrorMapper<E> errors);

    <E> Result<Page<Webhook>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors);

    /** Switching a webhook off marks its pending deliveries as failed. */
    <E> Result<Webhook, E> update(Caller caller, Update command, ErrorMapper<E> errors);

    <E> Result<WithSecret, E> rotateSecret(Caller caller, Rotation command, ErrorMapper<E> errors);

    <E> Result<WebhookId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors);

    /** Newest first. */
    <E> Result<Page<Delivery>, E> deliveries(Caller caller, WebhookId id, PageRequest page, ErrorMapper<E> errors);

    /** Sends the same body again, under the same id. */
    <E> Result<Delivery, E> redeliver(Caller caller, Redelivery command, ErrorMapper<E> errors);

    /** A webhook with its secret, which is shown only this once. */
    record WithSecret(Webhook webhook, Token secret) {}

    /** Creates a webhook. */
    record NewWebhook(WebhookEdit input) implements Command {
        public static NewWebhook of(WebhookEdit input) {
            return new NewWebhook(input);
        }

        @Override
        public String mutationName() {
            return "webhookCreate";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_WEBHOOKS;
        }

        @Override
        public Params auditParams() {
            return input.auditParams();
        }
    }

    /** Changes a webhook. */
    record Update(WebhookId id, WebhookEdit edit) implements Command {
        public static Update of(WebhookId id, WebhookEdit edit) {
            return new Update(id, edit);
        }

        @Override
        public String mutationName() {
            return "webhookUpdate";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_WEBHOOKS;
        }

        @Override
        public Params auditParams() {
            return edit.auditParams();
        }
    }

    /** Gives a webhook a new secret. */
    record Rotation(WebhookId id) implements Command {
        public static Rotation of(WebhookId id) {
            return new Rotation(id);
        }

        @Override
        public String mutationName() {
            return "webhookRotateSecret";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_WEBHOOKS;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id);
        }
    }

    /** Deletes a webhook. */
    record Deletion(WebhookId id) implements Command {
        public static Deletion of(WebhookId id) {
            return new Deletion(id);
        }

        @Override
        public String mutationName() {
            return "webhookDelete";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_WEBHOOKS;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id);
        }
    }

    /** Sends a delivery again. */
    record Redelivery(DeliveryId id) implements Command {
        public static Redelivery of(DeliveryId id) {
            return new Redelivery(id);
        }

        @Override
        public String mutationName() {
            return "webhookRedeliver";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_WEBHOOKS;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id);
        }
    }

    @Deprecated
    default <E> Result<WithSecret, E> create(Caller caller, WebhookEdit input, ErrorMapper<E> errors) {
        return create(caller, NewWebhook.of(input), errors);
    }

    @Deprecated
    default <E> Result<Webhook, E> update(Caller caller, WebhookId id, WebhookEdit edit, ErrorMapper<E> errors) {
        return update(caller, Update.of(id, edit), errors);
    }

    @Deprecated
    default <E> Result<WithSecret, E> rotateSecret(Caller caller, WebhookId id, ErrorMapper<E> errors) {
        return rotateSecret(caller, Rotation.of(id), errors);
    }

    @Deprecated
    default <E> Result<WebhookId, E> delete(Caller caller, WebhookId id, ErrorMapper<E> errors) {
        return delete(caller, Deletion.of(id), errors);
    }

    @Deprecated
    default <E> Result<Delivery, E> redeliver(Caller caller, DeliveryId id, ErrorMapper<E> errors) {
        return redeliver(caller, Redelivery.of(id), errors);
    }
}

package dev.vitrine.application.webhook;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Token;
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
    /** Its bodies will be in the caller's version of the API. */
    <E> Result<WithSecret, E> create(Caller caller, WebhookEdit input, ErrorMapper<E> errors);

    <E> Result<Webhook, E> get(Caller caller, WebhookId id, ErrorMapper<E> errors);

    <E> Result<Page<Webhook>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors);

    /** Switching it off fails its pending deliveries. */
    <E> Result<Webhook, E> update(Caller caller, WebhookId id, WebhookEdit edit, ErrorMapper<E> errors);

    <E> Result<WithSecret, E> rotateSecret(Caller caller, WebhookId id, ErrorMapper<E> errors);

    <E> Result<WebhookId, E> delete(Caller caller, WebhookId id, ErrorMapper<E> errors);

    /** Newest first. */
    <E> Result<Page<Delivery>, E> deliveries(Caller caller, WebhookId id, PageRequest page, ErrorMapper<E> errors);

    /** Sends the same body again, under the same id. */
    <E> Result<Delivery, E> redeliver(Caller caller, DeliveryId id, ErrorMapper<E> errors);

    /** A webhook with its secret, which is shown only this once. */
    record WithSecret(Webhook webhook, Token secret) {}
}

package dev.vitrine.graphql.resolver;

import dev.vitrine.application.call.Result;
import dev.vitrine.application.webhook.Webhooks;
import dev.vitrine.domain.webhook.Attempt;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Input;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;
import java.util.Optional;

/** Webhooks and their deliveries. */
record WebhookResolvers(Webhooks webhooks) {
    void wire(Wiring wiring) {
        wiring.query(
                "webhooks", call -> webhooks.list(call.caller(), call.args().page(), call.errors()));
        wiring.query(
                "webhook",
                call -> webhooks.get(call.caller(), new WebhookId(call.args().id("id")), call.errors()));
        wiring.mutation("webhookCreate", this::create);
        wiring.mutation("webhookUpdate", this::update);
        wiring.mutation("webhookRotateSecret", this::rotateSecret);
        wiring.mutation("webhookDelete", this::delete);
        wiring.mutation("webhookRedeliver", this::redeliver);
        wiring.connection("Webhook");
        wiring.connection("WebhookDelivery");
        wiring.type("Webhook", Webhook.class)
                .property("id", webhook -> webhook.id().value())
                .property("events", Webhook::eventNames)
                .components("url", "apiVersion", "enabled", "failingSince", "createdAt")
                .field(
                        "deliveries",
                        (webhook, call) -> webhooks.deliveries(
                                call.caller(), webhook.id(), call.args().page(), call.errors()));
        wiring.type("WebhookDelivery", Delivery.class)
                .property("id", delivery -> delivery.id().value())
                .property("type", delivery -> delivery.type().wireName())
                .components("body", "status", "attempts", "nextAttemptAt", "createdAt");
        wiring.type("WebhookAttempt", Attempt.class).components("at", "responseStatus", "error", "durationMs");
    }

    private Result<Map<String, ?>, Rejection> create(Call call) {
        return webhooks.create(call.caller(), Webhooks.NewWebhook.of(edit(call)), call.errors())
                .map(WebhookResolvers::payload);
    }

    private Result<Map<String, ?>, Rejection> update(Call call) {
        var command = Webhooks.Update.of(id(call), edit(call));
        return webhooks.update(call.caller(), command, call.errors()).map(updated -> Map.of("webhook", updated));
    }

    private Result<Map<String, ?>, Rejection> rotateSecret(Call call) {
        var command = Webhooks.Rotation.of(id(call));
        return webhooks.rotateSecret(call.caller(), command, call.errors()).map(WebhookResolvers::payload);
    }

    private Result<Map<String, ?>, Rejection> delete(Call call) {
        var command = Webhooks.Deletion.of(id(call));
        return webhooks.delete(call.caller(), command, call.errors()).map(id -> Map.of("deletedId", id.value()));
    }

    private Result<Map<String, ?>, Rejection> redeliver(Call call) {
        var command = Webhooks.Redelivery.of(new DeliveryId(call.input().id("id")));
        return webhooks.redeliver(call.caller(), command, call.errors()).map(queued -> Map.of("delivery", queued));
    }

    private static Map<String, ?> payload(Webhooks.WithSecret issued) {
        return Map.of(
                "webhook",
                issued.webhook(),
                "secret",
                Optional.ofNullable(issued.secret().shown()));
    }

    private static WebhookId id(Call call) {
        return new WebhookId(call.input().id("id"));
    }

    private static WebhookEdit edit(Call call) {
        Input input = call.input();
        return new WebhookEdit(
                input.change("url", String.class),
                input.changeList("events", String.class),
                input.optional("enabled", Boolean.class));
    }
}

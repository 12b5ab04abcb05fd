package dev.vitrine.rest.route;

import dev.vitrine.application.webhook.Webhooks;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.value.ListRule;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.JsonFields;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.DeliveryJson;
import dev.vitrine.rest.json.WebhookJson;
import org.jspecify.annotations.Nullable;

/** Webhooks and their deliveries. */
public record WebhookRoutes(Webhooks webhooks) {
    public void mount(Router router) {
        AccessRule admins = AccessRule.requires(Ability.MANAGE_WEBHOOKS);
        router.get(
                "/api/webhooks",
                admins,
                call -> Reply.page(
                        call,
                        call.value(webhooks.list(call.caller(), call.query().page(), call.errors())),
                        WebhookJson::of));
        router.post("/api/webhooks", admins, this::create);
        router.get(
                "/api/webhooks/{id}",
                admins,
                call -> Reply.ok(WebhookJson.of(call.value(webhooks.get(call.caller(), id(call), call.errors())))));
        router.patch("/api/webhooks/{id}", admins, this::update);
        router.delete("/api/webhooks/{id}", admins, this::delete);
        router.post(
                "/api/webhooks/{id}/secret",
                admins,
                call -> Reply.ok(
                        WebhookJson.of(call.value(webhooks.rotateSecret(call.caller(), id(call), call.errors())))));
        router.get("/api/webhooks/{id}/deliveries", admins, this::deliveries);
        router.post(
                "/api/deliveries/{id}/redelivery",
                admins,
                call -> Reply.ok(DeliveryJson.of(
                        call.value(webhooks.redeliver(call.caller(), new DeliveryId(call.id()), call.errors())))));
    }

    private Reply create(Call call) {
        WebhookEdit input = call.json(body -> edit(body, null));
        WebhookJson created = WebhookJson.of(call.value(webhooks.create(call.caller(), input, call.errors())));
        return Reply.created(call.link("/api/webhooks/" + created.id()), created);
    }

    private Reply update(Call call) {
        WebhookEdit edit = call.json(body -> edit(body, body.optional("enabled", ValueType.BOOLEAN)));
        return Reply.ok(WebhookJson.of(call.value(webhooks.update(call.caller(), id(call), edit, call.errors()))));
    }

    private Reply delete(Call call) {
        call.value(webhooks.delete(call.caller(), id(call), call.errors()));
        return Reply.NO_CONTENT;
    }

    private Reply deliveries(Call call) {
        return Reply.page(
                call,
                call.value(webhooks.deliveries(
                        call.caller(), id(call), call.query().page(), call.errors())),
                DeliveryJson::of);
    }

    private static WebhookId id(Call call) {
        return new WebhookId(call.id());
    }

    private static WebhookEdit edit(JsonFields body, @Nullable Boolean enabled) {
        return new WebhookEdit(
                body.change("url", ValueType.TEXT),
                body.changeList("events", ValueType.TEXT, ListRule.DEFAULT),
                enabled);
    }
}

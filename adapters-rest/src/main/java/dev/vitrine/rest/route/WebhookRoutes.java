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
        router.post("/api/webhooks/{id}/secret", admins, this::rotateSecret);
        router.get("/api/webhooks/{id}/deliveries", admins, this::deliveries);
        router.post("/api/deliveries/{id}/redelivery", admins, this::redeliver);
    }

    private Reply create(Call call) {
        var command = call.json(body -> Webhooks.NewWebhook.of(edit(body, null)));
        WebhookJson created = WebhookJson.of(call.value(webhooks.create(call.caller(), command, call.errors())));
        return Reply.created(call.link("/api/webhooks/" + created.id()), created);
    }

    private Reply update(Call call) {
        var command = call.json(body ->
                Webhooks.Update.of(id(call), edit(body, body.optional("enabled", ValueType.BOOLEAN))));
        return Reply.ok(WebhookJson.of(call.value(webhooks.update(call.caller(), command, call.errors()))));
    }

    private Reply rotateSecret(Call call) {
        var command = Webhooks.Rotation.of(id(call));
        return Reply.ok(WebhookJson.of(call.value(webhooks.rotateSecret(call.caller(), command, call.errors()))));
    }

    private Reply redeliver(Call call) {
        var command = Webhooks.Redelivery.of(new DeliveryId(call.id()));
        return Reply.ok(DeliveryJson.of(call.value(webhooks.redeliver(call.caller(), command, call.errors()))));
    }

    private Reply delete(Call call) {
        call.value(webhooks.delete(call.caller(), Webhooks.Deletion.of(id(call)), call.errors()));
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

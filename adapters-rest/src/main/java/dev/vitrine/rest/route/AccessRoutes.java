package dev.vitrine.rest.route;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.access.PermissionFields;
import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.rest.http.AccessRule;
import dev.vitrine.rest.http.Call;
import dev.vitrine.rest.http.Reply;
import dev.vitrine.rest.http.Router;
import dev.vitrine.rest.http.ValueType;
import dev.vitrine.rest.json.PermissionJson;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The viewer and API keys. */
public record AccessRoutes(Access access, ApiKeys keys) {

    public void mount(Router router) {
        AccessRule admins = AccessRule.requires(Ability.MANAGE_API_KEYS);
        router.get("/api/viewer", new AccessRule.Unguarded("It tells callers only about themselves."), this::viewer);
        router.get("/api/api-keys", admins, this::list);
        router.post("/api/api-keys", admins, this::create);
        router.delete("/api/api-keys/{id}", admins, this::revoke);
    }

    private Reply viewer(Call call) {
        Caller caller = call.caller();
        Actor actor = caller.actor();
        if (actor.isAnonymous()) {
            throw Reason.SIGN_IN_REQUIRED.with().refusal();
        }
        var permissions = new TreeMap<String, PermissionJson>();
        PermissionFields.VIEWER.forEach((name, ability) ->
                permissions.put(name, PermissionJson.of(access.verdict(caller, ability), caller.messages())));
        return Reply.ok(new ViewerJson(
                actor.id(),
                actor.name(),
                Author.of(actor).suggestedName(),
                new TreeSet<>(actor.roles()),
                actor.link() == null ? null : actor.link().productIds(),
                permissions));
    }

    private Reply list(Call call) {
        return Reply.page(
                call,
                call.value(keys.list(call.caller(), call.query().page(), call.errors())),
                key -> KeyJson.of(key, null));
    }

    private Reply create(Call call) {
        var command = call.json(
                body -> ApiKeys.NewKey.of(body.text("name"), body.list("roles", ValueType.oneOf(Role.class))));
        ApiKeys.Issued issued = call.value(keys.create(call.caller(), command, call.errors()));
        return Reply.created(
                call.link("/api/api-keys/" + issued.key().id().value()),
                KeyJson.of(issued.key(), issued.token().shown()));
    }

    private Reply revoke(Call call) {
        call.value(keys.revoke(call.caller(), ApiKeys.Revocation.of(new ApiKeyId(call.id())), call.errors()));
        return Reply.NO_CONTENT;
    }

    private record ViewerJson(
            String id,
            @Nullable String name,
            @Nullable String suggestedName,
            Set<Role> roles,
            @Nullable List<String> purchasedProductIds,
            @JsonAnyGetter Map<String, PermissionJson> permissions) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    private record KeyJson(
            String id,
            String name,
            Set<Role> roles,
            String createdAt,
            @Nullable String token) {
        static KeyJson of(ApiKey key, @Nullable String token) {
            return new KeyJson(
                    key.id().value(),
                    key.name(),
                    new TreeSet<>(key.roles()),
                    Timestamps.format(key.createdAt()),
                    token);
        }
    }
}

package dev.vitrine.graphql.resolver;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.graphql.error.Rejection;
import dev.vitrine.graphql.schema.Call;
import dev.vitrine.graphql.schema.Wiring;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/** API keys. */
record AccessResolvers(ApiKeys keys) {

    void wire(Wiring wiring) {

        wiring.query("apiKeys", call -> keys.list(call.caller(), call.args().page(), call.errors()));
        wiring.connection("ApiKey");
        wiring.type("ApiKey", ApiKey.class)
                .components("name", "createdAt")
                .property("id", key -> key.id().value())
                .property("roles", key -> new TreeSet<>(key.roles()));
        wiring.mutation("apiKeyCreate", this::create);
        wiring.mutation("apiKeyRevoke", this::revoke);
    }

    private Result<Map<String, ?>, Rejection> create(Call call) {
        var command = ApiKeys.NewKey.of(call.input().text("name"), call.input().list("roles", Role.class));
        return keys.create(call.caller(), command, call.errors())
                .map(issued -> Map.of(
                        "apiKey",
                        issued.key(),
                        "token",
                        Optional.ofNullable(issued.token().shown())));
    }

    private Result<Map<String, ?>, Rejection> revoke(Call call) {
        var command = ApiKeys.Revocation.of(new ApiKeyId(call.input().id("id")));
        return keys.revoke(call.caller(), command, call.errors()).map(id -> Map.of("revokedId", id.value()));
    }
}

package dev.vitrine.application.access.service;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.access.spi.ApiKeyRepository;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Guard;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issues and revokes API keys. */
public final class ApiKeyService implements ApiKeys {
    private final Frame frame;
    private final Guard guard;
    private final ApiKeyRepository keys;

    public ApiKeyService(Frame frame, Guard guard, ApiKeyRepository keys) {
        this.frame = frame;
        this.guard = guard;
        this.keys = keys;
    }

    @Override
    public <E> Result<Issued, E> create(Caller caller, @Nullable String name, List<Role> roles, ErrorMapper<E> errors) {
        return frame.run(caller, Ability.MANAGE_API_KEYS, errors, () -> issue(caller, name, roles));
    }

    @Override
    public <E> Result<Optional<Issued>, E> createFirst(Caller caller, ErrorMapper<E> errors) {
        return frame.run(
                caller,
                Ability.MANAGE_API_KEYS,
                errors,
                () -> keys.isEmpty()
                        ? Optional.of(issue(caller, "First admin key", List.of(Role.ADMIN)))
                        : Optional.empty());
    }

    @Override
    public <E> Result<ApiKeyId, E> revoke(Caller caller, ApiKeyId id, ErrorMapper<E> errors) {
        var mutation = new Mutation("apiKeyRevoke", Ability.MANAGE_API_KEYS, Params.NONE.with("id", id));
        return frame.write(caller, mutation, errors, () -> {
            guard.require(caller, mutation.ability(), keys.lock(id), Reason.API_KEY_DOES_NOT_EXIST.at("id"));
            keys.revoke(id, frame.now());
            return Changed.of(id, List.of(id));
        });
    }

    @Override
    public <E> Result<Page<ApiKey>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors) {
        return frame.run(
                caller,
                Ability.MANAGE_API_KEYS,
                errors,
                () -> guard.visible(caller, keys.list(page.in(ApiKey.OLDEST_FIRST))));
    }

    private Issued issue(Caller caller, @Nullable String name, List<Role> roles) {
        var mutation = new Mutation(
                "apiKeyCreate",
                Ability.MANAGE_API_KEYS,
                Params.NONE.with("name", name).with("roles", roles));
        return frame.commit(caller, mutation, () -> {
            var issued = new Issued(ApiKey.create(name, roles, frame.now()), Token.forApiKey());
            keys.insert(issued.key(), issued.token().digest());
            return Changed.of(issued, List.of(issued.key().id()));
        });
    }
}

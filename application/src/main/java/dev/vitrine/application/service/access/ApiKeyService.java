package dev.vitrine.application.service.access;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.Command;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ApiKeyRepository;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issues and revokes API keys. */
public record ApiKeyService(
        UseCaseRunner runner, Authorizer authorizer, Transactions transactions, ApiKeyRepository keys)
        implements ApiKeys {
    @Override
    public <E> Result<Issued, E> create(Caller caller, @Nullable String name, List<Role> roles, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("apiKeyCreate", Ability.MANAGE_API_KEYS, name, roles),
                errors,
                work -> issue(name, roles, work));
    }

    @Override
    public <E> Result<Optional<Issued>, E> createFirst(Caller caller, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("firstKey", Ability.MANAGE_API_KEYS), errors, work -> {
            transactions.lock("first key");
            return keys.isEmpty() ? Optional.of(issue("First admin key", List.of(Role.ADMIN), work)) : Optional.empty();
        });
    }

    @Override
    public <E> Result<ApiKeyId, E> revoke(Caller caller, ApiKeyId id, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("apiKeyRevoke", Ability.MANAGE_API_KEYS, id), errors, work -> {
            authorizer.require(caller, Ability.MANAGE_API_KEYS, keys.lock(id), Reason.API_KEY_DOES_NOT_EXIST.at("id"));
            keys.revoke(id, work.now());
            work.record(new AdminEvent.KeyRevoked(id));
            return id;
        });
    }

    @Override
    public <E> Result<Page<ApiKey>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                Ability.MANAGE_API_KEYS,
                errors,
                () -> authorizer.visible(caller, keys.list(page.in(ApiKey.OLDEST_FIRST))));
    }

    private Issued issue(@Nullable String name, List<Role> roles, UnitOfWork work) {
        var issued = new Issued(ApiKey.create(name, roles, work.now()), Token.forApiKey());
        keys.insert(issued.key(), issued.token().digest());
        work.record(new AdminEvent.KeyCreated(issued.key().id(), issued.key().name(), roles));
        return issued;
    }
}

package dev.vitrine.application.service.access;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ApiKeyRepository;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.event.AdminEvent.ApiKeyCreated;
import dev.vitrine.domain.event.AdminEvent.ApiKeyRevoked;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.List;
import java.util.Optional;

/** Issues and revokes API keys. */
public final class ApiKeyService implements ApiKeys {
    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final Transactions transactions;
    private final ApiKeyRepository keys;

    public ApiKeyService(
            UseCaseRunner runner, Authorizer authorizer, Transactions transactions, ApiKeyRepository keys) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.transactions = transactions;
        this.keys = keys;
    }

    @Override
    public <E> Result<Issued, E> create(Caller caller, NewKey command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::issue);
    }

    @Override
    public <E> Result<Optional<Issued>, E> createFirst(Caller caller, ErrorMapper<E> errors) {
        return runner.write(caller, NewKey.of("First admin key", List.of(Role.ADMIN)), errors, (command, work) -> {
            transactions.lock("first key");
            return keys.isEmpty() ? Optional.of(issue(command, work)) : Optional.empty();
        });
    }

    @Override
    public <E> Result<ApiKeyId, E> revoke(Caller caller, Revocation command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::revoke);
    }

    @Override
    public <E> Result<Page<ApiKey>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                Ability.MANAGE_API_KEYS,
                errors,
                () -> authorizer.visible(caller, keys.list(page.in(ApiKey.OLDEST_FIRST))));
    }

    private Issued issue(NewKey command, UnitOfWork work) {
        var issued = new Issued(ApiKey.create(command.name(), command.roles(), work.now()), Token.forApiKey());
        keys.insert(issued.key(), issued.token().digest());
        work.record(new ApiKeyCreated(issued.key().id()));
        return issued;
    }

    private ApiKeyId revoke(Revocation command, UnitOfWork work) {
        ApiKeyId id = command.id();
        authorizer.require(work.caller(), command.ability(), keys.lock(id), Reason.API_KEY_DOES_NOT_EXIST.at("id"));
        keys.revoke(id, work.now());
        work.record(new ApiKeyRevoked(id));
        return id;
    }
}

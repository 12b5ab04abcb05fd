package dev.vitrine.application.access;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.CheckReturnValue;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.ApiKeyId;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Issuing and revoking API keys. */
@CheckReturnValue
public interface ApiKeys {

    <E> Result<Issued, E> create(Caller caller, NewKey command, ErrorMapper<E> errors);

    /** Makes an admin key, unless this installation has ever had a key. */
    <E> Result<Optional<Issued>, E> createFirst(Caller caller, ErrorMapper<E> errors);

    <E> Result<ApiKeyId, E> revoke(Caller caller, Revocation command, ErrorMapper<E> errors);

    /** The keys that still work. */
    <E> Result<Page<ApiKey>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors);

    /** A new key with its token. The token is not stored, so this is the only copy. */
    record Issued(ApiKey key, Token token) {}

    /** Issues a key. */
    record NewKey(@Nullable String name, List<Role> roles) implements Command {
        public static NewKey of(@Nullable String name, List<Role> roles) {
            return new NewKey(name, roles);
        }

        @Override
        public String mutationName() {
            return "apiKeyCreate";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_API_KEYS;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("name", name).with("roles", roles);
        }
    }

    /** Makes a key stop working. */
    record Revocation(ApiKeyId id) implements Command {
        public static Revocation of(ApiKeyId id) {
            return new Revocation(id);
        }

        @Override
        public String mutationName() {
            return "apiKeyRevoke";
        }

        @Override
        public Ability ability() {
            return Ability.MANAGE_API_KEYS;
        }

        @Override
        public Params auditParams() {
            return Params.NONE.with("id", id);
        }
    }

    @Deprecated
    default <E> Result<Issued, E> create(
            Caller caller, @Nullable String name, List<Role> roles, ErrorMapper<E> errors) {
        return create(caller, NewKey.of(name, roles), errors);
    }

    @Deprecated
    default <E> Result<ApiKeyId, E> revoke(Caller caller, ApiKeyId id, ErrorMapper<E> errors) {
        return revoke(caller, Revocation.of(id), errors);
    }
}

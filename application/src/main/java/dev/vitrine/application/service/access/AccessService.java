package dev.vitrine.application.service.access;

import dev.vitrine.application.access.Access;
import dev.vitrine.application.access.Credentials;
import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.application.call.Api;
import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.message.Messages;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ApiKeyRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.ApiKey;
import dev.vitrine.domain.access.Resource;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.policy.Verdict;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognises the start-up token, API keys, the tokens of purchases and the shop's tokens, in that order. */
public final class AccessService implements Access {
    private static final String SCHEME = "Bearer ";

    private final Authorizer authorizer;
    private final @Nullable Token adminToken;
    private final ApiKeyRepository keys;
    private final TokenVerifier purchaseTokens;
    private final TokenVerifier shopTokens;

    public AccessService(
            Authorizer authorizer,
            @Nullable Token adminToken,
            ApiKeyRepository keys,
            TokenVerifier purchaseTokens,
            TokenVerifier shopTokens) {
        this.authorizer = authorizer;
        this.adminToken = adminToken;
        this.keys = keys;
        this.purchaseTokens = purchaseTokens;
        this.shopTokens = shopTokens;
    }

    @Override
    public <E> Result<Caller, E> identify(Credentials credentials, Api api, ErrorMapper<E> errors) {
        var stranger = new Caller(
                Actor.ANONYMOUS, api, Messages.accepting(credentials.acceptLanguage()), credentials.version());
        return UseCaseRunner.answer(
                stranger,
                errors,
                () -> new Caller(actor(credentials.authorization()), api, stranger.messages(), stranger.version()));
    }

    @Override
    public Verdict verdict(Caller caller, Ability ability) {
        return authorizer.verdict(caller, ability);
    }

    @Override
    public Verdict verdict(Caller caller, Ability ability, Resource resource) {
        return authorizer.verdict(caller, ability, resource);
    }

    private Actor actor(@Nullable String authorization) {
        if (authorization == null) {
            return Actor.ANONYMOUS;
        }
        return Optional.of(authorization)
                .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
                .flatMap(header ->
                        holderOf(new Token(header.substring(SCHEME.length()).strip())))
                .orElseThrow(() -> Reason.TOKEN_INVALID.with().refusal());
    }

    private Optional<Actor> holderOf(Token token) {
        if (adminToken != null && token.matches(adminToken)) {
            return Optional.of(Actor.OPERATOR);
        }
        if (token.looksLikePurchase()) {
            return purchaseTokens.verify(token);
        }
        return token.looksLikeApiKey() ? keys.find(token.digest()).map(ApiKey::actor) : shopTokens.verify(token);
    }
}

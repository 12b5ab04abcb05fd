package dev.vitrine.bootstrap.demo;

import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import dev.vitrine.domain.access.Token;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The customer of the sample storefront. Their token is made anew at each start, and exists only in memory. */
public record SampleShopper(Token token) {
    private static final Actor ACTOR = new Actor("sample-shopper", "Sample shopper", null, Set.of(Role.CUSTOMER));

    public SampleShopper() {
        this(new Token("sample_" + UUID.randomUUID().toString().replace("-", "")));
    }

    public TokenVerifier beside(TokenVerifier shopTokens) {
        return given -> given.matches(token) ? Optional.of(ACTOR) : shopTokens.verify(given);
    }
}

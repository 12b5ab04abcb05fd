package dev.vitrine.domain.access;

import static java.util.function.Predicate.not;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TokenTest {

    @Test
    void everyTokenIsNew() {
        assertThat(Token.forApiKey()).isNotEqualTo(Token.forApiKey());
    }

    @Test
    void aTokenShowsItsKind() {
        assertThat(Token.forApiKey()).matches(Token::looksLikeApiKey).matches(not(Token::looksLikePurchase));
        assertThat(Token.forPurchase()).matches(Token::looksLikePurchase).matches(not(Token::looksLikeApiKey));
        assertThat(Token.forWebhook().secret()).startsWith("whsec_");
    }

    @Test
    void aTokenNeverPrintsItsSecret() {
        assertThat(new Token("secret")).hasToString("Token[hidden]");
    }

    @Test
    void aWithheldTokenIsNotShown() {
        assertThat(Token.WITHHELD.shown()).isNull();
    }

    @Test
    void onlyTheSameSecretMatches() {
        assertThat(new Token("secret").matches(new Token("secret"))).isTrue();
        assertThat(new Token("secret").matches(new Token("secre"))).isFalse();
    }
}

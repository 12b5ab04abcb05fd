package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.access.ApiKeys;
import dev.vitrine.application.access.Explanation;
import dev.vitrine.application.call.Caller;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.failure.Reason;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest extends ServiceTest {

    @Test
    void aRequestWithoutATokenIsAnonymous() {
        assertThat(ok(identify(null)).actor()).isEqualTo(Actor.ANONYMOUS);
    }

    @Test
    void theStartUpTokenStandsForTheOperator() {
        assertThat(ok(identify("bearer admin")).actor()).isEqualTo(Actor.OPERATOR);
    }

    @Test
    void aShopsTokenStandsForItsUser() {
        assertThat(ok(identify("Bearer ada")).actor().id()).isEqualTo("ada");
    }

    @Test
    void anApiKeysTokenStandsForTheKey() {
        ApiKeys.Issued issued = createFirstKey();

        assertThat(ok(identify("Bearer " + issued.token().secret())).actor().id())
                .isEqualTo(issued.key().id().value());
    }

    @Test
    void aRevokedKeysTokenIsInvalid() {
        ApiKeys.Issued issued = createFirstKey();
        ok(useCases.apiKeys().revoke(admin, issued.key().id(), ERRORS));

        assertRefused(identify("Bearer " + issued.token().secret()), Reason.TOKEN_INVALID);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Basic admin", "Bearer apikey_operator", "Bearer rev_1", "Bearer forged"})
    void anyOtherAuthorizationIsInvalid(String header) {
        assertRefused(identify(header), Reason.TOKEN_INVALID);
    }

    @Test
    void noFirstKeyIsMadeAgainAfterItsRevocation() {
        ok(useCases.apiKeys().revoke(admin, createFirstKey().key().id(), ERRORS));

        assertThat(ok(useCases.apiKeys().createFirst(admin, ERRORS))).isEmpty();
    }

    @Test
    void aRefusalNamesEveryBlankFieldOfAKey() {
        assertRefused(useCases.apiKeys().create(admin, " ", List.of(), ERRORS), Reason.BLANK, Reason.BLANK);
    }

    @Test
    void aDenialIsExplainedInTheCallersLanguage() {
        Caller german = ok(identify("Bearer ada"));

        assertThat(new Explanation(useCases.access().verdict(german, Ability.IMPORT), german.messages()).message())
                .contains("Rolle");
    }

    @Test
    void aPermissionNeedsNoExplanation() {
        assertThat(new Explanation(
                                useCases.access().verdict(customer, Ability.CREATE_COMMENT, current()),
                                customer.messages())
                        .message())
                .isNull();
    }

    private ApiKeys.Issued createFirstKey() {
        return ok(useCases.apiKeys().createFirst(admin, ERRORS)).orElseThrow();
    }
}

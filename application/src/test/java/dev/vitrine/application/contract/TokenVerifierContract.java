package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Role;
import java.util.Set;
import org.junit.jupiter.api.Test;

abstract class TokenVerifierContract extends ServiceContract {

    @Test
    void aGenuineTokenWithoutRolesStandsForACustomer() {
        assertThat(ports.tokens().verify(surroundings.tokenFor("ada")))
                .contains(new Actor("ada", null, null, Set.of(Role.CUSTOMER)));
    }

    @Test
    void aForgedTokenStandsForNobody() {
        assertThat(ports.tokens().verify(surroundings.forgedTokenFor("ada"))).isEmpty();
    }

    @Test
    void noTokenStandsForOneOfVitrinesOwnActors() {
        assertThat(ports.tokens().verify(surroundings.tokenFor(Actor.OPERATOR.id())))
                .isEmpty();
    }
}

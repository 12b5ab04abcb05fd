package dev.vitrine.application.access.spi;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import java.util.Optional;

/** Verifies the tokens that the shop signs for its users. */
@FunctionalInterface
public interface TokenVerifier {

    /** Empty unless the token is genuine and current. */
    Optional<Actor> verify(Token token);
}

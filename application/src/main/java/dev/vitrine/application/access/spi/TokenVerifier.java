package dev.vitrine.application.access.spi;

import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import java.util.Optional;

/** Finds the actor that a shop's JWT or a purchase's token stands for. */
@FunctionalInterface
public interface TokenVerifier {

    /** Empty unless the token is genuine and current. */
    Optional<Actor> verify(Token token);
}

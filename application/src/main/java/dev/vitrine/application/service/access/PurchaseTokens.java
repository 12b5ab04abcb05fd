package dev.vitrine.application.service.access;

import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import java.time.Clock;
import java.util.Optional;

/** Finds the buyer that the token of a purchase stands for. */
public record PurchaseTokens(PurchaseRepository purchases, Clock clock) implements TokenVerifier {
    @Override
    public Optional<Actor> verify(Token token) {
        return purchases.findByToken(token.digest()).flatMap(purchase -> purchase.actorAt(clock.instant()));
    }
}

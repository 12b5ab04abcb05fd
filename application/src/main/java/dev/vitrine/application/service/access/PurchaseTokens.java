package dev.vitrine.application.service.access;

import dev.vitrine.application.access.spi.TokenVerifier;
import dev.vitrine.application.spi.PurchaseRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.access.Token;
import java.time.Clock;
import java.util.Optional;

/** Finds the buyer that the token of a purchase stands for. */
public final class PurchaseTokens implements TokenVerifier {
    private final PurchaseRepository purchases;
    private final Clock clock;

    public PurchaseTokens(PurchaseRepository purchases, Clock clock) {
        this.purchases = purchases;
        this.clock = clock;
    }

    @Override
    public Optional<Actor> verify(Token token) {
        return purchases.findByToken(token.digest()).flatMap(purchase -> purchase.actorAt(clock.instant()));
    }
}

package dev.vitrine.domain.webhook;

import dev.vitrine.domain.access.Token;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The secret that signs a webhook's deliveries, and the one that it replaced. */
public record SigningSecrets(Token current, @Nullable Token previous, Instant changedAt) {
    private static final Duration OVERLAP = Duration.ofDays(1);

    public static SigningSecrets create(Instant now) {
        return new SigningSecrets(Token.forWebhook(), null, now);
    }

    public SigningSecrets rotate(Instant now) {
        return new SigningSecrets(Token.forWebhook(), current, now);
    }

    /** Both sign for a day after a rotation, so that the receiver can change over at its own pace. */
    public List<Token> inUseAt(Instant now) {
        return previous != null && now.isBefore(changedAt.plus(OVERLAP))
                ? List.of(current, previous)
                : List.of(current);
    }
}

package dev.vitrine.application.spi;

import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.webhook.Delivery;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Signs and posts a delivery. It follows no redirect, and never throws. */
@FunctionalInterface
public interface WebhookSender {
    Duration TIMEOUT = Duration.ofSeconds(15);

    Response send(String url, Delivery delivery, List<Token> secrets, Instant now);

    /**
     * What came of it.
     *
     * @param status null if there was no answer, and then the error says why
     * @param retryAfter zero unless the receiver asked for a wait
     */
    record Response(@Nullable Integer status, @Nullable String error, Duration retryAfter) {}
}

package dev.vitrine.application.memory;

import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.webhook.Delivery;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Gives every delivery the same response, which is 204 until a test changes it. */
class MemorySender implements WebhookSender {
    volatile Response response = new Response(204, null, Duration.ZERO);

    @Override
    public Response send(String url, Delivery delivery, List<Token> secrets, Instant now) {
        return response;
    }
}

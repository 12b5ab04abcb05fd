package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.domain.access.Token;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.EventType;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

abstract class WebhookSenderContract extends ServiceContract {
    @ParameterizedTest
    @ValueSource(ints = {204, 302, 410, 500})
    void anyStatusIsPassedOn(int status) {
        assertThat(sendTo(surroundings.receiverAnswering(status, Duration.ZERO)))
                .isEqualTo(new WebhookSender.Response(status, null, Duration.ZERO));
    }

    @Test
    void theWaitThatTheReceiverAsksForIsPassedOn() {
        assertThat(sendTo(surroundings.receiverAnswering(429, Duration.ofMinutes(2)))
                        .retryAfter())
                .isEqualTo(Duration.ofMinutes(2));
    }

    @Test
    void aBrokenConnectionGivesAnErrorInPlaceOfAStatus() {
        WebhookSender.Response response = sendTo(surroundings.receiverThatHangsUp());

        assertThat(response.status()).isNull();
        assertThat(response.error()).isNotBlank();
    }

    private WebhookSender.Response sendTo(String url) {
        Delivery delivery =
                Delivery.queue(WebhookRepositoryContract.newWebhook().id(), EventType.COMMENT_CREATED, "{}", NOW);
        return ports.webhookSender().send(url, delivery, List.of(Token.forWebhook()), NOW);
    }
}

package dev.vitrine.domain.webhook;

import static dev.vitrine.domain.Examples.NOW;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTest {
    private final Delivery delivery = Delivery.queue(new WebhookId(""), EventType.COMMENT_CREATED, "{}", NOW);

    @ParameterizedTest
    @CsvSource({"0, 0, 4500", "1, 0, 5500", "0.5, 600, 600000", "0.5, 999999, 86400000"})
    void theFirstRetryIsSoonWithJitterUnlessTheReceiverAsksForUpToADay(double chance, int askedSeconds, long millis) {
        assertThat(delivery.after(new Attempt(NOW, 503, null, 0), Duration.ofSeconds(askedSeconds), chance)
                        .nextAttemptAt())
                .isEqualTo(NOW.plusMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void itFailsAfterElevenAttemptsWhateverTheJitter(double chance) {
        Delivery failed = failUntilGivenUp(delivery, chance);

        assertThat(failed.attempts()).hasSize(11);
        assertThat(failed.status()).isEqualTo(Delivery.Status.FAILED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void itsWebhookStaysOnUntilTheLastAttempt(double chance) {
        Webhook webhook = WebhookTest.WEBHOOK;
        for (Attempt attempt : failUntilGivenUp(delivery, chance).attempts()) {
            assertThat(webhook.enabled()).isTrue();
            webhook = webhook.after(attempt);
        }

        assertThat(webhook.enabled()).isFalse();
    }

    @Test
    void sendingAgainStartsTheScheduleAnew() {
        Instant later = NOW.plus(Duration.ofDays(9));
        Delivery again = failUntilGivenUp(delivery, 0).again(later);

        assertThat(again.after(new Attempt(later, 500, null, 0), Duration.ZERO, 0.5)
                        .nextAttemptAt())
                .isEqualTo(later.plusSeconds(5));
    }

    @Test
    void onlyTheLastThirtyAttemptsAreKept() {
        Delivery last = delivery;
        for (int i = 0; i < 3; i++) {
            last = failUntilGivenUp(last.again(NOW), 0);
        }

        assertThat(last.attempts()).hasSize(30);
    }

    @Test
    void aSuccessEndsIt() {
        Delivery delivered = delivery.after(new Attempt(NOW, 204, null, 0), Duration.ZERO, 0);

        assertThat(delivered.status()).isEqualTo(Delivery.Status.DELIVERED);
        assertThat(delivered.nextAttemptAt()).isNull();
    }

    @Test
    void a410IsNotRetried() {
        assertThat(delivery.after(new Attempt(NOW, 410, null, 0), Duration.ZERO, 0)
                        .status())
                .isEqualTo(Delivery.Status.FAILED);
    }

    private static Delivery failUntilGivenUp(Delivery pending, double chance) {
        return Stream.iterate(
                        pending,
                        last -> last.after(
                                new Attempt(last.nextAttemptAt(), null, "No connection", 0), Duration.ZERO, chance))
                .limit(20)
                .filter(last -> last.nextAttemptAt() == null)
                .findFirst()
                .orElseThrow();
    }
}

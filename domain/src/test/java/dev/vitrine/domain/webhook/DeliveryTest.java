package dev.vitrine.domain.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.value.Change;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryTest {
    private static final Instant NOW = Instant.parse("2026-05-01T12:00:00Z");

    private final Webhook webhook = Webhook.create(
            new WebhookEdit(Change.to(" https://shop.example/hook "), Change.to(List.of("comment.created")), null),
            "2026-12-17",
            NOW);
    private final Delivery delivery = Delivery.queue(webhook.id(), EventType.COMMENT_CREATED, "{}", NOW);

    @ParameterizedTest
    @CsvSource({"0, 0, 4500", "1, 0, 5500", "0.5, 600, 600000", "0.5, 999999, 86400000"})
    void theFirstRetryIsSoonWithJitterUnlessTheReceiverAsksForUpToADay(double chance, int askedSeconds, long millis) {
        assertThat(delivery.after(new Attempt(NOW, 503, null, 0), Duration.ofSeconds(askedSeconds), chance)
                        .nextAttemptAt())
                .isEqualTo(NOW.plusMillis(millis));
    }

    @Test
    void atEitherEndOfTheJitterThereAreElevenAttemptsAndSendingAgainStartsAnew() {
        for (double chance : List.of(0.0, 1.0)) {
            Delivery last = delivery;
            Webhook state = webhook;
            while (last.nextAttemptAt() != null) {
                assertThat(state.enabled()).isTrue();
                var attempt = new Attempt(last.nextAttemptAt(), null, "No connection", 0);
                state = state.after(attempt);
                last = last.after(attempt, Duration.ZERO, chance);
            }

            assertThat(last.attempts().size() + " " + last.status() + " " + state.enabled())
                    .isEqualTo("11 FAILED false");
            Instant later = NOW.plus(Duration.ofDays(9));
            assertThat(last.again(later)
                            .after(new Attempt(later, 500, null, 0), Duration.ZERO, 0.5)
                            .nextAttemptAt())
                    .isEqualTo(later.plusSeconds(5));
        }
    }

    @Test
    void oneSuccessForgetsFailuresAndA410SwitchesOff() {
        Webhook failing = webhook.after(new Attempt(NOW, 302, null, 0));

        assertThat(failing.failingSince()).isEqualTo(NOW);
        assertThat(failing.after(new Attempt(NOW.plus(Duration.ofDays(9)), 299, null, 0)))
                .isEqualTo(webhook);
        assertThat(Stream.of(webhook, webhook.after(new Attempt(NOW, 410, null, 0)))
                        .map(each -> each.wants(EventType.COMMENT_CREATED)))
                .containsExactly(true, false);
        assertThat(Stream.of("https://shop.example/hook", "https://other.example")
                        .map(url -> failing.edit(new WebhookEdit(Change.to(url), Change.keep(), true))
                                .failingSince()))
                .containsExactly(NOW, null);
    }

    @Test
    void theFormerSecretSignsForADay() {
        SigningSecrets first = SigningSecrets.create(NOW);
        SigningSecrets rotated = first.rotate(NOW);

        assertThat(rotated.inUseAt(NOW.plusSeconds(86_399))).containsExactly(rotated.current(), first.current());
        assertThat(rotated.inUseAt(NOW.plusSeconds(86_400))).containsExactly(rotated.current());
    }
}

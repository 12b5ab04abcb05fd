package dev.vitrine.domain.webhook;

import static dev.vitrine.domain.Examples.NOW;
import static dev.vitrine.domain.Examples.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.value.Change;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookTest {
    static final Webhook WEBHOOK = create(" https://shop.example/hook ", List.of("comment.created"));
    private final Webhook failing = WEBHOOK.after(new Attempt(NOW, 302, null, 0));

    @Test
    void itWantsOnlyTheEventsThatItNames() {
        assertThat(Stream.of(EventType.values()).filter(WEBHOOK::wants)).containsExactly(EventType.COMMENT_CREATED);
    }

    @Test
    void itNeedsAnEvent() {
        assertRefused(() -> create("https://shop.example", List.of()), Reason.BLANK);
    }

    @Test
    void anUnknownEventIsRefused() {
        assertRefused(
                () -> create("https://shop.example", List.of("comment.created", "comment.read")), Reason.NOT_ONE_OF);
    }

    @Test
    void itNeedsAUrl() {
        assertRefused(() -> create(null, List.of("comment.created")), Reason.BLANK);
    }

    @Test
    void aRedirectIsAFailure() {
        assertThat(failing.failingSince()).isEqualTo(NOW);
    }

    @Test
    void oneSuccessForgetsItsFailures() {
        assertThat(failing.after(new Attempt(NOW.plus(Duration.ofDays(9)), 299, null, 0)))
                .isEqualTo(WEBHOOK);
    }

    @Test
    void a410SwitchesItOff() {
        assertThat(WEBHOOK.after(new Attempt(NOW, 410, null, 0)).wants(EventType.COMMENT_CREATED))
                .isFalse();
    }

    @Test
    void onlyAnotherUrlForgetsItsFailures() {
        assertThat(failing.edit(new WebhookEdit(Change.to("https://shop.example/hook"), Change.keep(), true))
                        .failingSince())
                .isEqualTo(NOW);
        assertThat(failing.edit(new WebhookEdit(Change.to("https://other.example"), Change.keep(), true))
                        .failingSince())
                .isNull();
    }

    @Test
    void switchingItOnAgainForgetsItsFailures() {
        Webhook off = failing.edit(new WebhookEdit(Change.keep(), Change.keep(), false));

        assertThat(off.failingSince()).isEqualTo(NOW);
        assertThat(off.edit(new WebhookEdit(Change.keep(), Change.keep(), true)))
                .isEqualTo(WEBHOOK);
    }

    @Test
    void theFormerSecretSignsForADay() {
        SigningSecrets first = SigningSecrets.create(NOW);
        SigningSecrets rotated = first.rotate(NOW);

        assertThat(rotated.inUseAt(NOW.plusSeconds(86_399))).containsExactly(rotated.current(), first.current());
        assertThat(rotated.inUseAt(NOW.plusSeconds(86_400))).containsExactly(rotated.current());
    }

    @ParameterizedTest
    @CsvSource({"429, 0, 4500", "500, 60, 60000", "500, 0, ", "200, 60, ", ", 60, "})
    void onlyAnOverloadedReceiverPausesIt(Integer status, int askedSeconds, Long pauseMillis) {
        assertThat(new Attempt(NOW, status, null, 0).pausesWebhookUntil(Duration.ofSeconds(askedSeconds)))
                .isEqualTo(pauseMillis == null ? null : NOW.plusMillis(pauseMillis));
    }

    private static Webhook create(String url, List<String> events) {
        return Webhook.create(new WebhookEdit(Change.to(url), Change.to(events), null), "2026-12-17", NOW);
    }
}

package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebhookServiceTest extends ServiceTest {
    private static final List<String> EVERY_EVENT =
            Arrays.stream(EventType.values()).map(EventType::wireName).toList();

    private final WebhookId id = ok(useCases.webhooks()
                    .create(
                            admin,
                            new WebhookEdit(Change.to("https://shop.example/hook"), Change.to(EVERY_EVENT), null),
                            ERRORS))
            .webhook()
            .id();

    @Test
    void eachChangeQueuesTheDeliveriesOfItsEvents() {
        ImageId image = ok(addImage(editor, "40x20")).id();
        ok(write(customer, 4.0));
        ok(useCases.images().delete(editor, image, ERRORS));
        hideProduct();
        ok(useCases.catalog().delete(editor, newProduct("Cup"), ERRORS));

        assertThat(deliveries())
                .extracting(Delivery::body)
                .containsExactly(
                        "product.deleted Gone",
                        "product.created OfSubject",
                        "product.updated OfSubject",
                        "image.deleted Gone",
                        "comment.created OfComment",
                        "rating.changed OfSubject",
                        "image.created OfImage");
    }

    @Test
    void aRefusedChangeQueuesNothing() {
        ok(write(customer, 4.0));
        List<Delivery> before = deliveries();

        assertThat(outcome(write(customer, 5.0))).isEqualTo("ALREADY_REVIEWED");

        assertThat(deliveries()).isEqualTo(before);
    }

    @Test
    void aVoteQueuesNothing() {
        Comment review = ok(write(customer, 4.0));
        List<Delivery> before = deliveries();

        ok(useCases.comments().vote(moderator, review.id(), 1, ERRORS));

        assertThat(deliveries()).isEqualTo(before);
    }

    @Test
    void aFailingReceiverIsTriedElevenTimesInAboutThreeDays() {
        Instant began = shop.now();

        failUntilGivenUp();

        assertThat(newest().attempts()).hasSize(11);
        assertThat(Duration.between(began, shop.now()).toHours()).isBetween(68L, 84L);
    }

    @Test
    void aWebhookThatFailsForThreeDaysIsSwitchedOff() {
        failUntilGivenUp();

        newProduct("Not told");

        assertThat(outcome(useCases.webhooks().redeliver(admin, newest().id(), ERRORS)))
                .isEqualTo("WEBHOOK_IS_OFF");
        assertThat(deliveries()).hasSize(1);
    }

    @Test
    void switchingAWebhookOnForgetsItsFailures() {
        failUntilGivenUp();

        assertThat(setEnabled(true).failingSince()).isNull();
    }

    @Test
    void aFailedDeliveryCanBeSentAgain() {
        failUntilGivenUp();
        setEnabled(true);
        answerWith(204, Duration.ZERO);

        ok(useCases.webhooks().redeliver(admin, newest().id(), ERRORS));
        shop.runDueJobs();

        assertThat(newest().status()).isEqualTo(Delivery.Status.DELIVERED);
    }

    @Test
    void afterA410NoOtherDeliveryIsTried() {
        answerWith(410, Duration.ZERO);
        Stream.of("Cup", "Bowl").forEach(this::newProduct);

        shop.runDueJobs();

        assertThat(deliveries()).extracting(Delivery::status).containsOnly(Delivery.Status.FAILED);
        assertThat(attemptCount()).isOne();
    }

    @Test
    void switchingAWebhookOffFailsWhatIsPending() {
        newProduct("Cup");

        setEnabled(false);
        shop.runDueJobs();

        assertThat(newest().status()).isEqualTo(Delivery.Status.FAILED);
        assertThat(attemptCount()).isZero();
    }

    @Test
    void aReceiverThatAsksForAWaitGetsNothingUntilThen() {
        answerWith(429, Duration.ofSeconds(120));
        Stream.of("Cup", "Bowl", "Pot").forEach(this::newProduct);
        shop.runDueJobs();
        answerWith(204, Duration.ZERO);

        shop.skip(Duration.ofSeconds(119));
        shop.runDueJobs();
        assertThat(attemptCount()).isOne();

        shop.skip(Duration.ofSeconds(1));
        shop.runDueJobs();
        assertThat(deliveries()).extracting(Delivery::status).containsOnly(Delivery.Status.DELIVERED);
    }

    @ParameterizedTest
    @CsvSource({"429, 1", "502, 1", "504, 1", "500, 3", "404, 3"})
    void onlyAnOverloadedReceiverPausesTheOtherDeliveries(int status, int attempts) {
        answerWith(status, Duration.ZERO);
        Stream.of("Cup", "Bowl", "Pot").forEach(this::newProduct);

        shop.runDueJobs();

        assertThat(attemptCount()).isEqualTo(attempts);
    }

    @Test
    void sendingADeliveryAgainEndsThePause() {
        answerWith(429, Duration.ofHours(1));
        newProduct("Cup");
        shop.runDueJobs();

        ok(useCases.webhooks().redeliver(admin, newest().id(), ERRORS));
        shop.runDueJobs();

        assertThat(attemptCount()).isEqualTo(2);
    }

    @Test
    void anAnswerFromAFormerUrlDoesNotSwitchTheWebhookOff() {
        when(shop.sender.send(any(), any(), any(), any())).thenAnswer(call -> {
            ok(useCases.webhooks()
                    .update(admin, id, new WebhookEdit(Change.to("https://new.example"), Change.keep(), null), ERRORS));
            return new WebhookSender.Response(410, null, Duration.ZERO);
        });
        newProduct("Cup");

        shop.runDueJobs();

        assertThat(newest().status()).isEqualTo(Delivery.Status.FAILED);
        assertThat(ok(useCases.webhooks().get(admin, id, ERRORS)).enabled()).isTrue();
    }

    @Test
    void anAnswerFromAFormerUrlDoesNotPauseTheNewOne() {
        when(shop.sender.send(any(), any(), any(), any()))
                .thenAnswer(call -> {
                    ok(useCases.webhooks()
                            .update(
                                    admin,
                                    id,
                                    new WebhookEdit(Change.to("https://new.example"), Change.keep(), null),
                                    ERRORS));
                    return new WebhookSender.Response(429, null, Duration.ofHours(1));
                })
                .thenReturn(new WebhookSender.Response(204, null, Duration.ZERO));
        newProduct("Cup");
        shop.runDueJobs();

        newProduct("Bowl");
        shop.runDueJobs();

        assertThat(newest().status()).isEqualTo(Delivery.Status.DELIVERED);
    }

    @Test
    void aDeliveryThatIsFailedDuringItsAttemptStaysFailed() {
        when(shop.sender.send(any(), any(), any(), any())).thenAnswer(call -> {
            setEnabled(false);
            setEnabled(true);
            return new WebhookSender.Response(500, null, Duration.ZERO);
        });
        newProduct("Cup");

        shop.runDueJobs();

        assertThat(newest().status()).isEqualTo(Delivery.Status.FAILED);
    }

    @Test
    void deletingAPausedWebhookLeavesNoJobWaiting() {
        answerWith(429, Duration.ofHours(1));
        newProduct("Cup");
        shop.runDueJobs();
        newProduct("Bowl");
        String waiting = newest().id().value();

        ok(useCases.webhooks().delete(admin, id, ERRORS));
        shop.runDueJobs();

        assertThat(shop.ports.jobs().keysOf(Job.Kind.DELIVER_WEBHOOK)).doesNotContain(waiting);
    }

    @Test
    void rotatingTheSecretShowsANewOne() {
        assertThat(ok(useCases.webhooks().rotateSecret(admin, id, ERRORS))
                        .secret()
                        .shown())
                .startsWith("whsec_");
    }

    @Test
    void anEditorCannotDeleteAWebhook() {
        assertThat(outcome(useCases.webhooks().delete(editor, id, ERRORS))).isEqualTo("ROLE_REQUIRED");
    }

    @Test
    void aDeletedWebhookNoLongerExists() {
        ok(useCases.webhooks().delete(admin, id, ERRORS));

        assertThat(outcome(useCases.webhooks().delete(admin, id, ERRORS))).isEqualTo("WEBHOOK_DOES_NOT_EXIST");
    }

    @Test
    void aWebhookNeedsItsUrlWithAtLeastOneEvent() {
        var empty = new WebhookEdit(Change.to(null), Change.to(List.of()), null);

        assertThat(outcome(useCases.webhooks().create(admin, empty, ERRORS))).isEqualTo("BLANK BLANK");
    }

    @Test
    void anUnknownEventIsRefused() {
        var unknown = new WebhookEdit(Change.to("https://shop.example"), Change.to(List.of("comment.made")), null);

        assertThat(outcome(useCases.webhooks().create(admin, unknown, ERRORS))).isEqualTo("NOT_ONE_OF");
    }

    private void failUntilGivenUp() {
        answerWith(500, Duration.ZERO);
        newProduct("Cup");
        while (newest().nextAttemptAt() != null) {
            shop.skip(Duration.between(shop.now(), newest().nextAttemptAt()));
            shop.runDueJobs();
        }
    }

    private Webhook setEnabled(boolean enabled) {
        return ok(
                useCases.webhooks().update(admin, id, new WebhookEdit(Change.keep(), Change.keep(), enabled), ERRORS));
    }

    private void answerWith(int status, Duration retryAfter) {
        when(shop.sender.send(any(), any(), any(), any()))
                .thenReturn(new WebhookSender.Response(status, null, retryAfter));
    }

    private int attemptCount() {
        return deliveries().stream()
                .mapToInt(delivery -> delivery.attempts().size())
                .sum();
    }

    private Delivery newest() {
        return deliveries().get(0);
    }

    private List<Delivery> deliveries() {
        return ok(useCases.webhooks().deliveries(admin, id, PAGE, ERRORS)).items();
    }
}

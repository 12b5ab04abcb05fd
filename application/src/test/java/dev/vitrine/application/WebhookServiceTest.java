package dev.vitrine.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import dev.vitrine.application.service.webhook.DeliveryDispatcher;
import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.image.ImageId;
import dev.vitrine.domain.value.Change;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WebhookServiceTest extends ServiceTest {
    private final WebhookId id = ok(useCases.webhooks()
                    .create(
                            admin,
                            new WebhookEdit(
                                    Change.to("https://shop.example/hook"),
                                    Change.to(Arrays.stream(EventType.values())
                                            .map(EventType::wireName)
                                            .toList()),
                                    null),
                            ERRORS))
            .webhook()
            .id();

    @Test
    void eachCommittedChangeQueuesItsEventsAndARefusalNone() {
        ImageId image = ok(addImage(editor, "40x20")).id();
        Comment review = ok(write(customer, 4.0));
        assertThat(outcome(write(customer, 5.0))).isEqualTo("ALREADY_REVIEWED");
        ok(useCases.comments().vote(moderator, review.id(), 1, ERRORS));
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
    void aFailingReceiverIsTriedElevenTimesInAboutThreeDaysAndThenSwitchedOff() {
        answerWith(500);
        newProduct("Cup");
        Instant began = shop.now();
        for (Delivery delivery = dispatch(); delivery.nextAttemptAt() != null; delivery = dispatch()) {
            shop.skip(Duration.between(shop.now(), delivery.nextAttemptAt()));
        }

        assertThat(deliveries().get(0).attempts()).hasSize(11);
        assertThat(Duration.between(began, shop.now()).toHours()).isBetween(68L, 84L);
        assertThat(outcome(
                        useCases.webhooks().redeliver(admin, deliveries().get(0).id(), ERRORS)))
                .isEqualTo("WEBHOOK_IS_OFF");
        newProduct("Not told");
        assertThat(ok(useCases.webhooks()
                                .update(admin, id, new WebhookEdit(Change.keep(), Change.keep(), true), ERRORS))
                        .failingSince())
                .isNull();
        answerWith(204);
        ok(useCases.webhooks().redeliver(admin, deliveries().get(0).id(), ERRORS));
        assertThat(dispatch().status()).isEqualTo(Delivery.Status.DELIVERED);
        assertThat(deliveries()).hasSize(1);
    }

    @Test
    void a410StopsTheRestOfItsBatch() {
        answerWith(410);
        Stream.of("Cup", "Bowl").forEach(this::newProduct);

        assertThat(dispatch().attempts()).isEmpty();
        assertThat(deliveries()).extracting(Delivery::status).containsOnly(Delivery.Status.FAILED);
        verify(shop.sender).send(any(), any(), any(), any());
    }

    @Test
    void onlyAdminsManageWebhooksAndSwitchingOneOffFailsWhatIsPending() {
        newProduct("Cup");
        assertThat(ok(useCases.webhooks().rotateSecret(admin, id, ERRORS))
                        .secret()
                        .shown())
                .startsWith("whsec_");
        ok(useCases.webhooks().update(admin, id, new WebhookEdit(Change.keep(), Change.keep(), false), ERRORS));

        assertThat(shop.services.dispatcher().backlog().count()).isZero();
        assertThat(Stream.of(editor, admin, admin)
                        .map(caller -> outcome(useCases.webhooks().delete(caller, id, ERRORS))))
                .containsExactly("ROLE_REQUIRED", "OK", "WEBHOOK_DOES_NOT_EXIST");
    }

    @Test
    void aSlowReceiverGetsTheRestOfItsBatchUnderANewLease() {
        when(shop.sender.send(any(), any(), any(), any())).thenAnswer(call -> {
            shop.skip(Duration.ofSeconds(14));
            return new WebhookSender.Response(200, null, Duration.ZERO);
        });
        Stream.of("Cup", "Bowl", "Pot").forEach(this::newProduct);

        dispatch();

        assertThat(deliveries())
                .extracting(delivery ->
                        delivery.status() + " " + delivery.attempts().size())
                .containsOnly("DELIVERED 1");
    }

    @Test
    void anAnswerFromAFormerUrlDoesNotSwitchTheWebhookOff() {
        when(shop.sender.send(any(), any(), any(), any())).thenAnswer(call -> {
            ok(useCases.webhooks()
                    .update(admin, id, new WebhookEdit(Change.to("https://new.example"), Change.keep(), null), ERRORS));
            return new WebhookSender.Response(410, null, Duration.ZERO);
        });
        newProduct("Cup");

        assertThat(dispatch().status()).isEqualTo(Delivery.Status.FAILED);
        assertThat(ok(useCases.webhooks().get(admin, id, ERRORS)).enabled()).isTrue();
        assertThat(Stream.of(List.<String>of(), List.of("comment.made"))
                        .map(events -> outcome(useCases.webhooks()
                                .create(admin, new WebhookEdit(Change.to(null), Change.to(events), null), ERRORS))))
                .containsExactly("BLANK BLANK", "BLANK NOT_ONE_OF");
    }

    private void answerWith(int status) {
        when(shop.sender.send(any(), any(), any(), any()))
                .thenReturn(new WebhookSender.Response(status, null, Duration.ZERO));
    }

    /** Sends what is due on this thread, and gives the newest delivery. */
    private Delivery dispatch() {
        new DeliveryDispatcher(
                        shop.ports.webhooks(),
                        shop.ports.deliveries(),
                        shop.sender,
                        shop.ports.transactions(),
                        Runnable::run,
                        shop.ports.clock())
                .dispatch();
        return deliveries().get(0);
    }

    private List<Delivery> deliveries() {
        return ok(useCases.webhooks().deliveries(admin, id, PAGE, ERRORS)).items();
    }
}

package dev.vitrine.application.contract;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.webhook.Attempt;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

abstract class DeliveryRepositoryContract extends PortContract {
    private static final Owner OF_ADA = Owner.of("ada", ADA_EMAIL.value());
    private Webhook webhook;

    @BeforeEach
    void insertWebhook() {
        webhook = WebhookRepositoryContract.newWebhook();
        write(() -> ports.webhooks().insert(webhook, SigningSecrets.create(NOW)));
    }

    @Test
    void aSavedDeliveryComesBackWithItsAttempts() {
        Delivery retried = save(queue(null).after(new Attempt(NOW, null, "No answer", 3), Duration.ZERO, 0));

        assertThat(ports.deliveries().find(retried.id())).contains(retried);
    }

    @Test
    void aWebhooksDeliveriesAreListedNewestFirst() {
        Delivery first = queue(null);
        Delivery second = queue(null);

        assertThat(listed()).containsExactly(second, first);
    }

    @Test
    void aDeliveryHasTheOwnerThatItWasQueuedWith() {
        assertThat(ports.deliveries().ownerOf(queue(OF_ADA).id())).contains(OF_ADA);
        assertThat(ports.deliveries().ownerOf(queue(null).id())).isEmpty();
    }

    @Test
    void aPersonsDeliveriesAreThoseWithTheirIdOrEmail() {
        Delivery byId = queue(Owner.of("ada", null));
        Delivery byEmail = queue(Owner.of("bob", ADA_EMAIL.value()));
        Delivery byBoth = queue(OF_ADA);
        queue(Owner.of("bob", "bob@example.com"));
        queue(null);

        assertThat(ports.deliveries().deliveriesOf(ADA, 9)).containsExactlyInAnyOrder(byId, byEmail, byBoth);
    }

    @Test
    void aPersonsDeliveriesComeUpToTheLimit() {
        queue(Owner.of("ada", null));
        queue(Owner.of("bob", ADA_EMAIL.value()));

        assertThat(ports.deliveries().deliveriesOf(ADA, 1)).hasSize(1);
    }

    @Test
    void noLookUpFindsADeletedDelivery() {
        Delivery deleted = queue(OF_ADA);
        Delivery kept = queue(null);
        write(() -> ports.deliveries().delete(List.of(deleted.id())));

        assertThat(listed()).containsExactly(kept);
        assertThat(ports.deliveries().ownerOf(deleted.id())).isEmpty();
        assertThat(ports.deliveries().deliveriesOf(ADA, 9)).isEmpty();
    }

    @Test
    void anUpdateDoesNotBringBackADeletedDelivery() {
        Delivery deleted = queue(OF_ADA);
        write(() -> ports.deliveries().delete(List.of(deleted.id())));
        deliver(deleted);

        assertThat(ports.deliveries().find(deleted.id())).isEmpty();
    }

    @Test
    void failingAWebhooksDeliveriesChangesOnlyThePendingOnes() {
        deliver(queue(null));
        queue(null);
        write(() -> ports.deliveries().failPending(webhook.id()));

        assertThat(listed())
                .extracting(Delivery::status)
                .containsExactly(Delivery.Status.FAILED, Delivery.Status.DELIVERED);
    }

    @Test
    void theBacklogIsThePendingDeliveries() {
        deliver(queue(null));
        queue(null);

        assertThat(ports.deliveries().backlog()).isEqualTo(new DeliveryRepository.Backlog(1, NOW));
    }

    @Test
    void pruningKeepsThePendingDeliveries() {
        deliver(queue(null));
        Delivery pending = queue(null);

        assertThat(inTransaction(() -> ports.deliveries().deleteSomeBefore(LATER)))
                .isTrue();
        assertThat(listed()).containsExactly(pending);
    }

    @Test
    void pruningKeepsTheDeliveriesFromTheCutoffOn() {
        Delivery recent = deliver(queue(null));

        assertThat(inTransaction(() -> ports.deliveries().deleteSomeBefore(NOW)))
                .isFalse();
        assertThat(listed()).containsExactly(recent);
    }

    private Delivery queue(Owner owner) {
        Delivery delivery = Delivery.queue(webhook.id(), EventType.COMMENT_CREATED, "{}", NOW);
        write(() -> ports.deliveries().insert(delivery, owner));
        return delivery;
    }

    private Delivery deliver(Delivery delivery) {
        return save(delivery.after(new Attempt(NOW, 200, null, 3), Duration.ZERO, 0));
    }

    private Delivery save(Delivery delivery) {
        write(() -> ports.deliveries().update(delivery));
        return delivery;
    }

    private List<Delivery> listed() {
        return allPages(Delivery.NEWEST_FIRST, window -> ports.deliveries().list(webhook.id(), window));
    }
}

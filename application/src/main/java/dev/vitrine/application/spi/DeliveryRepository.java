package dev.vitrine.application.spi;

import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.WebhookId;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Deliveries. A server claims one by moving its next attempt to the end of a lease. */
public interface DeliveryRepository {
    void insert(Delivery delivery, @Nullable Owner owner);

    /** Empty if the delivery is gone, or holds nobody's data. */
    Optional<Owner> ownerOf(DeliveryId id);

    /** Up to {@code limit} of the deliveries that hold the person's data. */
    List<Delivery> deliveriesOf(Person person, int limit);

    void delete(Collection<DeliveryId> ids);

    Optional<Delivery> find(DeliveryId id);

    Page<Delivery> list(WebhookId webhook, Window<Delivery> window);

    /** The enabled webhooks that have a delivery due. */
    List<WebhookId> webhooksWithDue(Instant now);

    /** The ones that have been due for longest, as they were before the claim. The webhook must be locked. */
    List<Delivery> claim(WebhookId webhook, Instant now, int limit, Instant leaseEnd);

    /** Saves those of them that are still under this lease. */
    void saveClaimed(List<Delivery> deliveries, Instant leaseEnd);

    void save(Delivery delivery);

    void failPending(WebhookId webhook);

    /** Deletes some of those made before the time that are not pending for an enabled webhook; false once there are none. */
    boolean deleteSomeBefore(Instant cutoff);

    Backlog backlog();

    /** The pending deliveries, and when the oldest of them was made. */
    record Backlog(long count, @Nullable Instant oldest) {}
}

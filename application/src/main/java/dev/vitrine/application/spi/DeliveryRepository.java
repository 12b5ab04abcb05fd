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

/** The deliveries of webhooks. Each pending one also has a job in the {@link JobQueue}. */
public interface DeliveryRepository {
    void insert(Delivery delivery, @Nullable Owner owner);

    /** Empty if the delivery is gone, or holds nobody's data. */
    Optional<Owner> ownerOf(DeliveryId id);

    /** Up to {@code limit} of the deliveries that hold the person's data. */
    List<Delivery> deliveriesOf(Person person, int limit);

    void delete(Collection<DeliveryId> ids);

    Optional<Delivery> find(DeliveryId id);

    Page<Delivery> list(WebhookId webhook, Window<Delivery> window);

    /** Does nothing if the delivery has been deleted. */
    void update(Delivery delivery);

    void failPending(WebhookId webhook);

    /** Deletes some of those made before the time that are not pending for an enabled webhook; false once there are none. */
    boolean deleteSomeBefore(Instant cutoff);

    Backlog backlog();

    /** The pending deliveries, and when the oldest of them was made. */
    record Backlog(long count, @Nullable Instant oldest) {}
}

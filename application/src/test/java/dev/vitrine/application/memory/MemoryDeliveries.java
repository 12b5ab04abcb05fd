package dev.vitrine.application.memory;

import dev.vitrine.application.spi.DeliveryRepository;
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
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;

final class MemoryDeliveries implements DeliveryRepository {
    private final NavigableMap<String, Delivery> rows;
    private final NavigableMap<String, Owner> owners;

    MemoryDeliveries(MemoryDatabase database) {
        rows = database.table();
        owners = database.table();
    }

    @Override
    public void insert(Delivery delivery, Owner owner) {
        rows.put(delivery.id().value(), delivery);
        if (owner != null) {
            owners.put(delivery.id().value(), owner);
        }
    }

    @Override
    public Optional<Owner> ownerOf(DeliveryId id) {
        return find(id).map(found -> owners.get(id.value()));
    }

    @Override
    public List<Delivery> deliveriesOf(Person person, int limit) {
        return rows.values().stream()
                .filter(delivery -> ownerOf(delivery.id()).filter(person::owns).isPresent())
                .limit(limit)
                .toList();
    }

    @Override
    public void delete(Collection<DeliveryId> ids) {
        ids.forEach(id -> rows.remove(id.value()));
    }

    @Override
    public Optional<Delivery> find(DeliveryId id) {
        return Optional.ofNullable(rows.get(id.value()));
    }

    @Override
    public Page<Delivery> list(WebhookId webhook, Window<Delivery> window) {
        return MemoryDatabase.pageOf(
                rows.values().stream().filter(delivery -> delivery.webhookId().equals(webhook)), window, true);
    }

    @Override
    public void update(Delivery delivery) {
        rows.replace(delivery.id().value(), delivery);
    }

    @Override
    public void failPending(WebhookId webhook) {
        pending()
                .filter(delivery -> delivery.webhookId().equals(webhook))
                .forEach(delivery -> update(delivery.giveUp()));
    }

    @Override
    public boolean deleteSomeBefore(Instant cutoff) {
        return rows.values()
                .removeIf(delivery ->
                        delivery.nextAttemptAt() == null && delivery.createdAt().isBefore(cutoff));
    }

    @Override
    public Backlog backlog() {
        return new Backlog(
                pending().count(),
                pending().map(Delivery::createdAt).findFirst().orElse(null));
    }

    private Stream<Delivery> pending() {
        return rows.values().stream().filter(delivery -> delivery.nextAttemptAt() != null);
    }
}

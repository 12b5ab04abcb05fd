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
        save(delivery);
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
    public List<WebhookId> webhooksWithDue(Instant now) {
        return dueAt(now).map(Delivery::webhookId).distinct().toList();
    }

    @Override
    public List<Delivery> claim(WebhookId webhook, Instant now, int limit, Instant leaseEnd) {
        List<Delivery> due = dueAt(now)
                .filter(delivery -> delivery.webhookId().equals(webhook))
                .limit(limit)
                .toList();
        due.forEach(delivery -> move(delivery, Delivery.Status.PENDING, leaseEnd));
        return due;
    }

    @Override
    public void saveClaimed(List<Delivery> deliveries, Instant leaseEnd) {
        deliveries.stream()
                .filter(delivery ->
                        find(delivery.id()).map(Delivery::nextAttemptAt).equals(Optional.of(leaseEnd)))
                .forEach(this::save);
    }

    @Override
    public void save(Delivery delivery) {
        rows.put(delivery.id().value(), delivery);
    }

    @Override
    public void failPending(WebhookId webhook) {
        dueAt(Instant.MAX)
                .filter(delivery -> delivery.webhookId().equals(webhook))
                .forEach(delivery -> move(delivery, Delivery.Status.FAILED, null));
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
                dueAt(Instant.MAX).count(),
                dueAt(Instant.MAX).map(Delivery::createdAt).findFirst().orElse(null));
    }

    private Stream<Delivery> dueAt(Instant now) {
        return rows.values().stream()
                .filter(delivery -> delivery.nextAttemptAt() != null
                        && !delivery.nextAttemptAt().isAfter(now));
    }

    private void move(Delivery old, Delivery.Status status, Instant next) {
        save(new Delivery(
                old.id(),
                old.webhookId(),
                old.type(),
                old.body(),
                status,
                old.attempts(),
                old.failures(),
                next,
                old.createdAt()));
    }
}

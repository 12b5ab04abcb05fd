package dev.vitrine.application.service.webhook;

import dev.vitrine.application.service.runner.EventHandler;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.application.webhook.WebhookData;
import dev.vitrine.application.webhook.WebhookFormat;
import dev.vitrine.domain.event.Event;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.Webhook;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;

/** Queues a delivery for each event and each webhook that wants it. The steps of an import queue none. */
public final class DeliveryRecorder implements EventHandler {
    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final JobQueue jobs;
    private final WebhookFormat format;
    private final WebhookContents contents;

    public DeliveryRecorder(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            JobQueue jobs,
            WebhookFormat format,
            WebhookContents contents) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.jobs = jobs;
        this.format = format;
        this.contents = contents;
    }

    @Override
    public void handle(UnitOfWork work) {
        List<Webhook> all = work.caller().importing() ? List.of() : webhooks.all();
        var queued = new HashSet<List<Object>>();
        for (UnitOfWork.Recorded recorded : work.recorded()) {
            Event event = recorded.event();
            event.webhook()
                    .filter(type -> !all.isEmpty() && queued.add(List.of(type, event.changedId())))
                    .ifPresent(type -> queue(type, event, all, work.now()));
        }
    }

    private void queue(EventType type, Event event, List<Webhook> all, Instant now) {
        List<Webhook> receivers =
                all.stream().filter(webhook -> webhook.wants(type)).toList();
        if (receivers.isEmpty()) {
            return;
        }
        WebhookData data = type.isDeletion() ? new WebhookData.Gone(event.changedId()) : contents.of(event);
        for (Webhook webhook : receivers) {
            String body = format.body(type, now, data, Changesets.CHANGELOG.resolve(webhook.apiVersion()));
            Delivery delivery = Delivery.queue(webhook.id(), type, body, now);
            deliveries.insert(delivery, data.owner());
            jobs.schedule(SendDelivery.jobFor(delivery), now);
        }
    }
}

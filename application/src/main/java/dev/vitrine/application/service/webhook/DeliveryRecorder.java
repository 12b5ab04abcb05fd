package dev.vitrine.application.service.webhook;

import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.service.runner.EventHandler;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.CommentRepository;
import dev.vitrine.application.spi.CommentSelection;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.ImageRepository;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.application.version.Changesets;
import dev.vitrine.application.webhook.WebhookData;
import dev.vitrine.application.webhook.WebhookFormat;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentFilter;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.event.Event;
import dev.vitrine.domain.event.ImageEvent;
import dev.vitrine.domain.event.SubjectEvent;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.policy.Scope;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.EventType;
import dev.vitrine.domain.webhook.Webhook;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Queues a delivery for each event and each webhook that wants it. The steps of an import queue none. */
public record DeliveryRecorder(WebhookRepository webhooks, DeliveryRepository deliveries, JobQueue jobs, WebhookFormat format, WebhookContents contents) implements EventHandler {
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
        List<Webhook> receivers = all.stream().filter(webhook -> webhook.wants(type)).toList();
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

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
public record DeliveryRecorder(
        WebhookRepository webhooks,
        DeliveryRepository deliveries,
        JobQueue jobs,
        WebhookFormat format,
        SubjectRepository subjects,
        ImageRepository images,
        CommentRepository comments,
        ImportRepository imports)
        implements EventHandler {
    private static final Map<Class<? extends Event>, EventType> TYPES = Map.ofEntries(
            Map.entry(ImageEvent.Added.class, EventType.IMAGE_CREATED),
            Map.entry(ImageEvent.Updated.class, EventType.IMAGE_UPDATED),
            Map.entry(ImageEvent.Repaired.class, EventType.IMAGE_UPDATED),
            Map.entry(ImageEvent.Deleted.class, EventType.IMAGE_DELETED),
            Map.entry(CommentEvent.Created.class, EventType.COMMENT_CREATED),
            Map.entry(CommentEvent.Edited.class, EventType.COMMENT_UPDATED),
            Map.entry(CommentEvent.PhotoAdded.class, EventType.COMMENT_UPDATED),
            Map.entry(CommentEvent.PhotoChanged.class, EventType.COMMENT_UPDATED),
            Map.entry(CommentEvent.Verified.class, EventType.COMMENT_UPDATED),
            Map.entry(CommentEvent.Reported.class, EventType.COMMENT_REPORTED),
            Map.entry(CommentEvent.Erased.class, EventType.COMMENT_DELETED),
            Map.entry(CommentEvent.Moderated.class, EventType.COMMENT_MODERATED),
            Map.entry(CommentEvent.Deleted.class, EventType.COMMENT_DELETED),
            Map.entry(AdminEvent.ImportFinished.class, EventType.IMPORT_FINISHED));

    @Override
    public void handle(UnitOfWork work) {
        List<Webhook> all = work.caller().importing() ? List.of() : webhooks.all();
        var told = new HashSet<List<Object>>();
        for (Event event : all.isEmpty() ? List.<Event>of() : work.events()) {
            typeOf(event)
                    .filter(type -> told.add(List.of(type, event.changedId())))
                    .ifPresent(type -> queue(
                            type,
                            event,
                            all.stream().filter(webhook -> webhook.wants(type)).toList(),
                            work.now()));
        }
    }

    private void queue(EventType type, Event event, List<Webhook> receivers, Instant now) {
        if (!receivers.isEmpty()) {
            WebhookData data = type.isDeletion() ? new WebhookData.Gone(event.changedId()) : dataOf(event);
            for (Webhook webhook : receivers) {
                String body = format.body(type, now, data, Changesets.CHANGELOG.resolve(webhook.apiVersion()));
                Delivery delivery = Delivery.queue(webhook.id(), type, body, now);
                deliveries.insert(delivery, data.owner());
                jobs.schedule(SendDelivery.jobFor(delivery), now);
            }
        }
    }

    /** Empty for events that no webhook gets, such as votes. */
    private static Optional<EventType> typeOf(Event event) {
        if (event instanceof SubjectEvent.RatingChanged) {
            return Optional.of(EventType.RATING_CHANGED);
        }
        if (event instanceof SubjectEvent about) {
            return EventType.named(about.subject().kind().noun()
                    + (event instanceof SubjectEvent.Created
                            ? ".created"
                            : event instanceof SubjectEvent.Deleted ? ".deleted" : ".updated"));
        }
        return Optional.ofNullable(TYPES.get(event.getClass()));
    }

    private WebhookData dataOf(Event event) {
        if (event instanceof SubjectEvent about) {
            Subject subject = event instanceof SubjectEvent.RatingChanged
                    ? subjects.find(about.subject().id()).orElseThrow()
                    : about.subject();
            return new WebhookData.OfSubject(subject, images.galleryOf(subject).placed());
        }
        if (event instanceof ImageEvent about) {
            return new WebhookData.OfImage(about.image());
        }
        if (event instanceof CommentEvent about) {
            Comment comment = comments.find(about.comment().id()).orElse(about.comment());
            return new WebhookData.OfComment(
                    comment,
                    comments.countsOf(List.of(comment.replies()), CommentSelection.of(Scope.PUBLIC, CommentFilter.NONE))
                            .getOrDefault(comment.id().value(), 0));
        }
        ImportJob job = imports.find(new ImportId(event.changedId().value()))
                .orElseThrow()
                .job();
        return new WebhookData.OfImport(new ImportJob(
                job.id(), job.status(), job.progress(), job.report().withProblems(List.of())));
    }
}

package dev.vitrine.application.service.webhook;

import dev.vitrine.application.service.job.JobHandler;
import dev.vitrine.application.service.job.JobResult;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.domain.webhook.Attempt;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookId;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Makes one attempt at a delivery. The job's destination is the webhook, so a slow receiver delays only itself. */
public final class SendDelivery implements JobHandler {
    private static final System.Logger LOG = System.getLogger(SendDelivery.class.getName());

    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final JobQueue jobs;
    private final WebhookSender sender;
    private final Clock clock;

    public SendDelivery(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            JobQueue jobs,
            WebhookSender sender,
            Clock clock) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.jobs = jobs;
        this.sender = sender;
        this.clock = clock;
    }

    static Job jobFor(Delivery delivery) {
        return new Job(
                Job.Kind.DELIVER_WEBHOOK,
                delivery.id().value(),
                delivery.webhookId().value());
    }

    @Override
    public Job.Kind kind() {
        return Job.Kind.DELIVER_WEBHOOK;
    }

    /** The delivery is read last, so that none is sent after an erasure has deleted it. */
    @Override
    public JobResult run(Job job) {
        var id = new WebhookId(job.destination());
        Webhook webhook = webhooks.find(id).orElse(null);
        SigningSecrets secrets = webhooks.secretsOf(id).orElse(null);
        Delivery delivery = deliveries.find(new DeliveryId(job.key())).orElse(null);
        if (webhook == null || secrets == null || delivery == null || delivery.status() != Delivery.Status.PENDING) {
            return JobResult.DONE;
        }
        return webhook.enabled()
                ? send(webhook, secrets, delivery)
                : JobResult.DONE.withSave(() -> deliveries.update(delivery.giveUp()));
    }

    private JobResult send(Webhook webhook, SigningSecrets secrets, Delivery delivery) {
        Instant began = Timestamps.now(clock);
        WebhookSender.Response response = sender.send(webhook.url(), delivery, secrets.inUseAt(began), began);
        int millis = (int) Duration.between(began, clock.instant()).toMillis();
        var attempt = new Attempt(began, response.status(), response.error(), millis);
        Delivery after = delivery.after(
                attempt, response.retryAfter(), ThreadLocalRandom.current().nextDouble());
        JobResult result = attempt.succeeded() ? JobResult.DONE : JobResult.failedUntil(after.nextAttemptAt());
        return result.withSave(() -> save(webhook, after, attempt, response.retryAfter()));
    }

    /** The webhook may have been changed or deleted meanwhile. An attempt at its former URL says nothing of the new one. */
    private void save(Webhook used, Delivery delivery, Attempt attempt, Duration retryAfter) {
        Optional<Webhook> current = webhooks.lock(used.id());
        if (isStillPending(delivery.id())) {
            deliveries.update(delivery);
        }
        current.ifPresent(before -> {
            boolean sameUrl = before.url().equals(used.url());
            Instant pauseEnd = attempt.pausesWebhookUntil(retryAfter);
            if (sameUrl && pauseEnd != null) {
                jobs.pause(before.id().value(), pauseEnd);
            }
            Webhook after = sameUrl ? before.after(attempt) : before;
            if (!after.equals(before)) {
                webhooks.update(after);
            }
            if (!after.enabled()) {
                deliveries.failPending(after.id());
            }
            if (before.enabled() && !after.enabled()) {
                LOG.log(
                        System.Logger.Level.WARNING,
                        after.id().value() + " was switched off, as it is gone or keeps failing");
            }
        });
    }

    /** Switching a webhook off fails its pending deliveries, including one that is being attempted. */
    private boolean isStillPending(DeliveryId id) {
        return deliveries
                .find(id)
                .filter(stored -> stored.status() == Delivery.Status.PENDING)
                .isPresent();
    }
}

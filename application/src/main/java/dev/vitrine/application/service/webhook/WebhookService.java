package dev.vitrine.application.service.webhook;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.Command;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.application.webhook.Webhooks;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.DeliveryId;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookEdit;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.Optional;

/** Manages webhooks. {@link DeliveryRecorder} queues their deliveries, and {@link SendDelivery} sends them. */
public record WebhookService(
        UseCaseRunner runner,
        Authorizer authorizer,
        Transactions transactions,
        WebhookRepository webhooks,
        DeliveryRepository deliveries,
        JobQueue jobs)
        implements Webhooks {
    private static final Ability MANAGE = Ability.MANAGE_WEBHOOKS;

    @Override
    public <E> Result<WithSecret, E> create(Caller caller, WebhookEdit input, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("webhookCreate", MANAGE, input), errors, work -> {
            Webhook webhook = Webhook.create(input, caller.version().date().toString(), work.now());
            transactions.lock("webhook count");
            if (webhooks.all().size() >= Webhook.MAX_COUNT) {
                throw Reason.TOO_MANY_WEBHOOKS.with(Webhook.MAX_COUNT).refusal();
            }
            SigningSecrets secrets = SigningSecrets.create(work.now());
            webhooks.insert(webhook, secrets);
            work.record(new AdminEvent.WebhookSaved(webhook.id(), input, true));
            return new WithSecret(webhook, secrets.current());
        });
    }

    @Override
    public <E> Result<Webhook, E> get(Caller caller, WebhookId id, ErrorMapper<E> errors) {
        return runner.read(caller, MANAGE, errors, () -> require(caller, webhooks.find(id)));
    }

    @Override
    public <E> Result<Page<Webhook>, E> list(Caller caller, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                MANAGE,
                errors,
                () -> page.in(Webhook.OLDEST_FIRST).slice(authorizer.visible(caller, webhooks.all())));
    }

    @Override
    public <E> Result<Webhook, E> update(Caller caller, WebhookId id, WebhookEdit edit, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("webhookUpdate", MANAGE, id, edit), errors, work -> {
            if (edit.url().given() || edit.enabled() != null) {
                jobs.pause(id.value(), work.now());
            }
            Webhook before = require(caller, webhooks.lock(id));
            Webhook after = before.edit(edit);
            if (!after.equals(before)) {
                webhooks.update(after);
                work.record(new AdminEvent.WebhookSaved(id, edit, false));
            }
            if (!after.enabled()) {
                deliveries.failPending(id);
            }
            return after;
        });
    }

    @Override
    public <E> Result<WithSecret, E> rotateSecret(Caller caller, WebhookId id, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("webhookRotateSecret", MANAGE, id), errors, work -> {
            Webhook webhook = require(caller, webhooks.lock(id));
            SigningSecrets rotated = webhooks.secretsOf(id).orElseThrow().rotate(work.now());
            webhooks.saveSecrets(id, rotated);
            work.record(new AdminEvent.SecretRotated(id));
            return new WithSecret(webhook, rotated.current());
        });
    }

    @Override
    public <E> Result<WebhookId, E> delete(Caller caller, WebhookId id, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("webhookDelete", MANAGE, id), errors, work -> {
            webhooks.delete(require(caller, webhooks.lock(id)).id());
            work.record(new AdminEvent.WebhookDeleted(id));
            return id;
        });
    }

    @Override
    public <E> Result<Page<Delivery>, E> deliveries(
            Caller caller, WebhookId id, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                MANAGE,
                errors,
                () -> deliveries.list(require(caller, webhooks.find(id)).id(), page.in(Delivery.NEWEST_FIRST)));
    }

    @Override
    public <E> Result<Delivery, E> redeliver(Caller caller, DeliveryId id, ErrorMapper<E> errors) {
        return runner.write(caller, Command.of("webhookRedeliver", MANAGE, id), errors, work -> {
            Failure missing = Reason.DELIVERY_DOES_NOT_EXIST.at("id");
            Delivery found = deliveries.find(id).orElseThrow(missing::refusal);
            // The job's rows are locked before the webhook's, in the same order as when an attempt is saved.
            jobs.schedule(SendDelivery.jobFor(found), work.now());
            jobs.pause(found.webhookId().value(), work.now());
            Webhook webhook = authorizer.require(caller, MANAGE, webhooks.lock(found.webhookId()), missing);
            if (!webhook.enabled()) {
                throw Reason.WEBHOOK_IS_OFF.at("id").refusal();
            }
            Delivery queued = deliveries.find(id).orElseThrow(missing::refusal).again(work.now());
            deliveries.update(queued);
            work.record(new AdminEvent.Redelivered(webhook.id(), id));
            return queued;
        });
    }

    private Webhook require(Caller caller, Optional<Webhook> found) {
        return authorizer.require(caller, MANAGE, found, Reason.WEBHOOK_DOES_NOT_EXIST.at("id"));
    }
}

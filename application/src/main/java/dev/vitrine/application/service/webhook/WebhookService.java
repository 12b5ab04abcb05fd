package dev.vitrine.application.service.webhook;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.service.runner.Authorizer;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.application.webhook.Webhooks;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.event.AdminEvent.RedeliveryQueued;
import dev.vitrine.domain.event.AdminEvent.SecretRotated;
import dev.vitrine.domain.event.AdminEvent.WebhookCreated;
import dev.vitrine.domain.event.AdminEvent.WebhookDeleted;
import dev.vitrine.domain.event.AdminEvent.WebhookEdited;
import dev.vitrine.domain.failure.Failure;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.PageRequest;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookId;
import java.util.Optional;

/** Manages webhooks. {@link DeliveryRecorder} queues their deliveries, and {@link SendDelivery} sends them. */
public final class WebhookService implements Webhooks {
    private static final Ability MANAGE = Ability.MANAGE_WEBHOOKS;

    private final UseCaseRunner runner;
    private final Authorizer authorizer;
    private final Transactions transactions;
    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final JobQueue jobs;

    public WebhookService(
            UseCaseRunner runner,
            Authorizer authorizer,
            Transactions transactions,
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            JobQueue jobs) {
        this.runner = runner;
        this.authorizer = authorizer;
        this.transactions = transactions;
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.jobs = jobs;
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
    public <E> Result<Page<Delivery>, E> deliveries(
            Caller caller, WebhookId id, PageRequest page, ErrorMapper<E> errors) {
        return runner.read(
                caller,
                MANAGE,
                errors,
                () -> deliveries.list(require(caller, webhooks.find(id)).id(), page.in(Delivery.NEWEST_FIRST)));
    }

    @Override
    public <E> Result<WithSecret, E> create(Caller caller, NewWebhook command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::create);
    }

    @Override
    public <E> Result<Webhook, E> update(Caller caller, Update command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::update);
    }

    @Override
    public <E> Result<WithSecret, E> rotateSecret(Caller caller, Rotation command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::rotateSecret);
    }

    @Override
    public <E> Result<WebhookId, E> delete(Caller caller, Deletion command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::delete);
    }

    @Override
    public <E> Result<Delivery, E> redeliver(Caller caller, Redelivery command, ErrorMapper<E> errors) {
        return runner.write(caller, command, errors, this::redeliver);
    }

    private WithSecret create(NewWebhook command, UnitOfWork work) {
        Webhook webhook =
                Webhook.create(command.input(), work.caller().version().date().toString(), work.now());
        transactions.lock("webhook count");
        if (webhooks.all().size() >= Webhook.MAX_COUNT) {
            throw Reason.TOO_MANY_WEBHOOKS.with(Webhook.MAX_COUNT).refusal();
        }
        SigningSecrets secrets = SigningSecrets.create(work.now());
        webhooks.insert(webhook, secrets);
        work.record(new WebhookCreated(webhook.id()));
        return new WithSecret(webhook, secrets.current());
    }

    /** Giving a URL, or switching the webhook on or off, ends a pause that its receiver asked for. */
    private Webhook update(Update command, UnitOfWork work) {
        Webhook before = require(work.caller(), webhooks.lock(command.id()));
        if (command.edit().url().given() || command.edit().enabled() != null) {
            jobs.resume(before.id().value());
        }
        Webhook after = before.edit(command.edit());
        if (!after.equals(before)) {
            webhooks.update(after);
            work.record(new WebhookEdited(after.id()));
        }
        if (!after.enabled()) {
            deliveries.failPending(after.id());
        }
        return after;
    }

    private WithSecret rotateSecret(Rotation command, UnitOfWork work) {
        Webhook webhook = require(work.caller(), webhooks.lock(command.id()));
        SigningSecrets rotated = webhooks.secretsOf(webhook.id()).orElseThrow().rotate(work.now());
        webhooks.saveSecrets(webhook.id(), rotated);
        work.record(new SecretRotated(webhook.id()));
        return new WithSecret(webhook, rotated.current());
    }

    private WebhookId delete(Deletion command, UnitOfWork work) {
        WebhookId id = require(work.caller(), webhooks.lock(command.id())).id();
        webhooks.delete(id);
        // Its jobs then run, find no webhook, and end.
        jobs.resume(id.value());
        work.record(new WebhookDeleted(id));
        return id;
    }

    /** The job is locked first, then the webhook, and then its pause, in the same order as when an attempt is saved. */
    private Delivery redeliver(Redelivery command, UnitOfWork work) {
        Failure missing = Reason.DELIVERY_DOES_NOT_EXIST.at("id");
        Delivery found = deliveries.find(command.id()).orElseThrow(missing::refusal);
        jobs.schedule(SendDelivery.jobFor(found), work.now());

        Webhook webhook = authorizer.require(work.caller(), MANAGE, webhooks.lock(found.webhookId()), missing);
        if (!webhook.enabled()) {
            throw Reason.WEBHOOK_IS_OFF.at("id").refusal();
        }
        jobs.resume(webhook.id().value());
        Delivery queued =
                deliveries.find(found.id()).orElseThrow(missing::refusal).again(work.now());
        deliveries.update(queued);
        work.record(new RedeliveryQueued(webhook.id()));
        return queued;
    }

    private Webhook require(Caller caller, Optional<Webhook> found) {
        return authorizer.require(caller, MANAGE, found, Reason.WEBHOOK_DOES_NOT_EXIST.at("id"));
    }
}

package dev.vitrine.application.service.webhook;

import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.application.spi.WebhookRepository;
import dev.vitrine.application.spi.WebhookSender;
import dev.vitrine.domain.value.Timestamps;
import dev.vitrine.domain.webhook.Attempt;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.domain.webhook.SigningSecrets;
import dev.vitrine.domain.webhook.Webhook;
import dev.vitrine.domain.webhook.WebhookId;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * Sends due deliveries. Each webhook gets a task of its own, which holds no transaction while it sends, so a slow
 * receiver delays only itself.
 */
public final class DeliveryDispatcher implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(DeliveryDispatcher.class.getName());
    private static final int BATCH = 100;

    /** No send begins later than this into a batch, so that the last one ends within the lease. */
    private static final Duration BATCH_TIME = Duration.ofSeconds(2);

    private static final Duration LEASE = BATCH_TIME.plus(WebhookSender.TIMEOUT).plusSeconds(8);

    private final Set<WebhookId> sending = ConcurrentHashMap.newKeySet();
    private final WebhookRepository webhooks;
    private final DeliveryRepository deliveries;
    private final WebhookSender sender;
    private final Transactions transactions;
    private final Executor background;
    private final Clock clock;
    private volatile boolean closed;

    public DeliveryDispatcher(
            WebhookRepository webhooks,
            DeliveryRepository deliveries,
            WebhookSender sender,
            Transactions transactions,
            Executor background,
            Clock clock) {
        this.webhooks = webhooks;
        this.deliveries = deliveries;
        this.sender = sender;
        this.transactions = transactions;
        this.background = background;
        this.clock = clock;
    }

    /** Starts a task for each webhook that has something due and no task on this server. */
    public void dispatch() {
        for (WebhookId id : deliveries.webhooksWithDue(clock.instant())) {
            if (!closed && sending.add(id)) {
                background.execute(() -> drain(id));
            }
        }
    }

    public DeliveryRepository.Backlog backlog() {
        return deliveries.backlog();
    }

    /** Gives the tasks a moment to note what they have sent. What they do not note is sent again after its lease. */
    @Override
    public void close() {
        closed = true;
        for (int i = 0; i < 100 && !sending.isEmpty(); i++) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    private void drain(WebhookId id) {
        try {
            boolean more = true;
            while (more && !closed) {
                more = transactions.run(() -> claim(id)).map(this::send).orElse(false);
            }
        } catch (RuntimeException failure) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The deliveries of " + id.value() + " will be tried again: "
                            + failure.getClass().getSimpleName());
        } finally {
            sending.remove(id);
        }
    }

    private Optional<Batch> claim(WebhookId id) {
        return webhooks.lock(id).filter(Webhook::enabled).map(webhook -> {
            Instant now = Timestamps.now(clock);
            Instant leaseEnd = now.plus(LEASE);
            return new Batch(
                    webhook,
                    webhooks.secretsOf(id).orElseThrow(),
                    deliveries.claim(id, now, BATCH, leaseEnd),
                    leaseEnd);
        });
    }

    /** True if more may be due. */
    private boolean send(Batch batch) {
        Instant stopAt = clock.instant().plus(BATCH_TIME);
        var results = new ArrayList<Delivery>();
        var attempts = new ArrayList<Attempt>();
        Webhook state = batch.webhook();
        for (Delivery delivery : batch.deliveries()) {
            Instant began = Timestamps.now(clock);
            if (closed || !state.enabled() || began.isAfter(stopAt) || isErased(delivery)) {
                results.add(delivery);
                continue;
            }
            WebhookSender.Response response =
                    sender.send(state.url(), delivery, batch.secrets().inUseAt(began), began);
            var attempt = new Attempt(began, response.status(), response.error(), (int)
                    Duration.between(began, clock.instant()).toMillis());
            attempts.add(attempt);
            results.add(delivery.after(
                    attempt, response.retryAfter(), ThreadLocalRandom.current().nextDouble()));
            state = state.after(attempt);
        }
        transactions.execute(() -> saveResults(batch, results, attempts));
        return results.size() == BATCH || attempts.size() < results.size();
    }

    /** The webhook may have been changed or deleted meanwhile. Attempts at its former URL say nothing of the new one. */
    private void saveResults(Batch batch, List<Delivery> results, List<Attempt> attempts) {
        Optional<Webhook> current = webhooks.lock(batch.webhook().id());
        deliveries.saveClaimed(results, batch.leaseEnd());
        current.filter(webhook -> webhook.url().equals(batch.webhook().url())).ifPresent(before -> {
            Webhook after = before;
            for (Attempt attempt : attempts) {
                after = after.after(attempt);
            }
            if (!after.equals(before)) {
                webhooks.update(after);
            }
            if (before.enabled() && !after.enabled()) {
                deliveries.failPending(after.id());
                LOG.log(
                        System.Logger.Level.WARNING,
                        after.id().value() + " was switched off, as it is gone or keeps failing");
            }
        });
    }

    /** An erasure deletes deliveries that are already claimed, so each one about a comment is looked up just before it goes. */
    private boolean isErased(Delivery delivery) {
        return delivery.type().name().startsWith("COMMENT_")
                && deliveries.find(delivery.id()).isEmpty();
    }

    private record Batch(Webhook webhook, SigningSecrets secrets, List<Delivery> deliveries, Instant leaseEnd) {}
}

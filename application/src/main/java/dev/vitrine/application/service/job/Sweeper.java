package dev.vitrine.application.service.job;

import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.IdempotencyRepository;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.application.spi.UsageRepository;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;

/**
 * Removes what is no longer needed, every few minutes on one of the servers.
 */
public final class Sweeper implements JobHandler {
    private static final Duration EVERY = Duration.ofMinutes(5);
    private static final Duration IMPORT_LIFE = Duration.ofDays(30);
    private static final Duration DELIVERY_LIFE = Duration.ofDays(14);

    private final PictureStore pictures;
    private final ImportRepository imports;
    private final UsageRepository usage;
    private final IdempotencyRepository idempotency;
    private final DeliveryRepository deliveries;
    private final AuditRepository audit;

    /** Zero keeps the log for ever. */
    private final Duration auditLife;

    private final Transactions transactions;
    private final Clock clock;

    public Sweeper(
            PictureStore pictures,
            ImportRepository imports,
            UsageRepository usage,
            IdempotencyRepository idempotency,
            DeliveryRepository deliveries,
            AuditRepository audit,
            Duration auditLife,
            Transactions transactions,
            Clock clock) {
        this.pictures = pictures;
        this.imports = imports;
        this.usage = usage;
        this.idempotency = idempotency;
        this.deliveries = deliveries;
        this.audit = audit;
        this.auditLife = auditLife;
        this.transactions = transactions;
        this.clock = clock;
    }

    @Override
    public Job.Kind kind() {
        return Job.Kind.SWEEP;
    }

    @Override
    public JobResult run(Job job) {
        sweep();
        return JobResult.runAgainAt(clock.instant().plus(EVERY));
    }

    public void sweep() {
        Instant now = clock.instant();
        transactions.execute(() -> usage.deleteExpired(now));
        transactions.execute(() -> idempotency.deleteExpired(now));
        inBatches(() -> deliveries.deleteSomeBefore(now.minus(DELIVERY_LIFE)));
        inBatches(() -> !auditLife.isZero() && audit.deleteSomeBefore(now.minus(auditLife)));
        transactions.execute(() -> imports.deleteOlderThan(now.minus(IMPORT_LIFE)));
        pictures.sweep();
    }

    private void inBatches(Supplier<Boolean> deleteSome) {
        boolean more = true;
        while (more) {
            more = transactions.run(deleteSome);
        }
    }
}

package dev.vitrine.application.upkeep.service;

import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.call.spi.UsageRepository;
import dev.vitrine.application.job.service.JobHandler;
import dev.vitrine.application.job.spi.Job;
import dev.vitrine.application.picture.service.PictureStore;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * Removes what is no longer needed, every few minutes on one of the servers.
 *
 * @param auditLife zero keeps the log for ever
 */
public record Sweeper(
        PictureStore pictures,
        UsageRepository usage,
        AuditRepository audit,
        Duration auditLife,
        Transactions transactions,
        Clock clock)
        implements JobHandler {
    private static final Duration EVERY = Duration.ofMinutes(5);

    @Override
    public Job.Kind kind() {
        return Job.Kind.SWEEP;
    }

    @Override
    public Duration lease() {
        return EVERY;
    }

    @Override
    public Optional<Instant> run(Job job) {
        sweep();
        return Optional.of(clock.instant().plus(EVERY));
    }

    public void sweep() {
        Instant now = clock.instant();
        transactions.execute(() -> usage.deleteExpired(now));
        boolean more = !auditLife.isZero();
        while (more) {
            more = transactions.run(() -> audit.deleteSomeBefore(now.minus(auditLife)));
        }
        pictures.sweep();
    }
}

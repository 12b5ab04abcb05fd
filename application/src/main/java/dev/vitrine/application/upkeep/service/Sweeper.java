package dev.vitrine.application.upkeep.service;

import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.call.spi.Scratch;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.call.spi.UsageRepository;
import dev.vitrine.application.image.service.ImageFiles;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/**
 * Removes what is no longer needed. Every step is safe to run on several servers at once.
 *
 * @param auditLife zero to keep the audit log for ever
 */
public record Sweeper(
        ImageFiles files,
        Scratch scratch,
        UsageRepository usage,
        AuditRepository audit,
        Duration auditLife,
        Transactions transactions,
        Clock clock) {
    private static final Duration SCRATCH_LIFE = Duration.ofHours(12);

    public void sweep() {
        Instant now = clock.instant();
        scratch.deleteOlderThan(now.minus(SCRATCH_LIFE));
        transactions.execute(() -> usage.deleteExpired(now));
        boolean more = !auditLife.isZero();
        while (more) {
            more = transactions.run(() -> audit.deleteSomeBefore(now.minus(auditLife)));
        }
        files.sweep();
    }
}

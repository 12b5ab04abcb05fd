package dev.vitrine.application.upkeep.service;

import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.call.spi.Scratch;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.call.spi.UsageRepository;
import dev.vitrine.application.image.service.ImageFiles;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;

/** Removes what is no longer needed. Every step is safe to run on several servers at once. */
public final class Sweeper {
    private static final Duration SCRATCH_LIFE = Duration.ofHours(12);

    private final ImageFiles files;
    private final Scratch scratch;
    private final UsageRepository usage;
    private final AuditRepository audit;
    private final Duration auditLife;
    private final Transactions transactions;
    private final Clock clock;

    /** An audit life of zero keeps the log for ever. */
    public Sweeper(
            ImageFiles files,
            Scratch scratch,
            UsageRepository usage,
            AuditRepository audit,
            Duration auditLife,
            Transactions transactions,
            Clock clock) {
        this.files = files;
        this.scratch = scratch;
        this.usage = usage;
        this.audit = audit;
        this.auditLife = auditLife;
        this.transactions = transactions;
        this.clock = clock;
    }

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

package dev.vitrine.application.upkeep.service;

import dev.vitrine.application.call.spi.Scratch;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.call.spi.UsageRepository;
import dev.vitrine.application.image.service.ImageFiles;
import java.time.Clock;
import java.time.Duration;

/** Removes what is no longer needed. Every step is safe to run on several servers at once. */
public final class Sweeper {
    private static final Duration SCRATCH_LIFE = Duration.ofHours(12);

    private final ImageFiles files;
    private final Scratch scratch;
    private final UsageRepository usage;
    private final Transactions transactions;
    private final Clock clock;

    public Sweeper(ImageFiles files, Scratch scratch, UsageRepository usage, Transactions transactions, Clock clock) {
        this.files = files;
        this.scratch = scratch;
        this.usage = usage;
        this.transactions = transactions;
        this.clock = clock;
    }

    public void sweep() {
        scratch.deleteOlderThan(clock.instant().minus(SCRATCH_LIFE));
        transactions.execute(() -> usage.deleteExpired(clock.instant()));
        files.sweep();
    }
}

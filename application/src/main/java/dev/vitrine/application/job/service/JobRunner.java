package dev.vitrine.application.job.service;

import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.job.spi.Job;
import dev.vitrine.application.job.spi.JobQueue;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Claims and runs due jobs on the caller's thread. */
public final class JobRunner {
    private static final System.Logger LOG = System.getLogger(JobRunner.class.getName());
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final int MAX_DOUBLINGS = 14;

    private final JobQueue queue;
    private final Transactions transactions;
    private final Clock clock;

    public JobRunner(JobQueue queue, Transactions transactions, Clock clock) {
        this.queue = queue;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** False if no job was due. */
    public boolean runNext(JobHandler handler) {
        Optional<Job> due = queue.nextDue(handler.kind(), clock.instant());
        due.filter(job ->
                        transactions.run(() -> queue.claim(job, clock.instant().plus(handler.lease()))))
                .ifPresent(job -> {
                    Optional<Instant> again = attempt(handler, job);
                    transactions.execute(
                            () -> again.ifPresentOrElse(time -> queue.reschedule(job, time), () -> queue.remove(job)));
                });
        return due.isPresent();
    }

    private Optional<Instant> attempt(JobHandler handler, Job job) {
        try {
            return handler.run(job);
        } catch (RuntimeException failure) {
            Duration wait = FIRST_RETRY.multipliedBy(1L << Math.min(job.attempts() - 1, MAX_DOUBLINGS));
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The job " + job.kind() + " " + job.key() + " failed, and will be tried again in "
                            + wait.toSeconds() + " s",
                    failure);
            return Optional.of(clock.instant().plus(wait));
        }
    }
}

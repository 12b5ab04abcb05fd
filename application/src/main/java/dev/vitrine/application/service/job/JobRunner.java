package dev.vitrine.application.service.job;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.Transactions;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Claims and runs due jobs on the caller's thread. */
public record JobRunner(JobQueue queue, Transactions transactions, Clock clock) {
    private static final System.Logger LOG = System.getLogger(JobRunner.class.getName());
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final int MAX_DOUBLINGS = 14;

    /** Queues a job that repeats, or if it is queued already, makes sure that it is due by then. */
    public void schedule(Job.Kind kind, Duration delay) {
        transactions.execute(() -> queue.add(kind, "", clock.instant().plus(delay)));
    }

    /** False if no job was due. */
    public boolean runNext(JobHandler handler) {
        Instant now = clock.instant();
        Optional<Job> due = queue.nextDue(handler.kind(), now);
        due.filter(job -> transactions.run(() -> queue.claim(job, now, now.plus(handler.lease()))))
                .ifPresent(job -> run(handler, job));
        return due.isPresent();
    }

    private void run(JobHandler handler, Job job) {
        Optional<Instant> again;
        try {
            again = handler.run(job);
        } catch (RuntimeException failure) {
            Duration wait = FIRST_RETRY.multipliedBy(1L << Math.min(job.attempts() - 1, MAX_DOUBLINGS));
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The job " + job.kind() + " " + job.key() + " failed, and will be tried again in "
                            + wait.toSeconds() + " s",
                    failure);
            transactions.execute(() -> queue.reschedule(job, clock.instant().plus(wait), false));
            return;
        }
        transactions.execute(
                () -> again.ifPresentOrElse(time -> queue.reschedule(job, time, true), () -> queue.remove(job)));
    }
}

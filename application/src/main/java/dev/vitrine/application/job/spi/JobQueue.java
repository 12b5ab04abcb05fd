package dev.vitrine.application.job.spi;

import java.time.Instant;
import java.util.Optional;

/** Jobs with their due times, shared by all servers. Writes join the open transaction. */
public interface JobQueue {
    /** Does nothing if that job is already queued. */
    void add(Job.Kind kind, String key, Instant dueAt);

    /** The job that has been due for longest, as it would be if claimed now. */
    Optional<Job> nextDue(Job.Kind kind, Instant now);

    /** Makes the job due again only when the lease ends. False if another server claimed it first. */
    boolean claim(Job job, Instant leaseEnd);

    /** Does nothing if another server has claimed the job since. */
    void reschedule(Job job, Instant dueAt);

    void remove(Job job);
}

package dev.vitrine.application.spi;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Jobs with their due times, shared by all servers. Writes join the open transaction. */
public interface JobQueue {
    /** If that job is already queued and not claimed, it keeps the earlier of the two times. */
    void add(Job.Kind kind, String key, Instant dueAt);

    /** The job that has been due for longest, as it would be if claimed now. */
    Optional<Job> nextDue(Job.Kind kind, Instant now);

    /** Makes the job due again only when the lease ends. False if another server claimed it first. */
    boolean claim(Job job, Instant now, Instant leaseEnd);

    /** Does nothing if another server has claimed the job since. A success starts the count of attempts anew. */
    void reschedule(Job job, Instant dueAt, boolean succeeded);

    void remove(Job job);

    /** The keys of all the jobs of the kind, whether or not they are due. */
    List<String> keysOf(Job.Kind kind);
}

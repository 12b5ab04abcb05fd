package dev.vitrine.application.spi;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Jobs with their due times, shared by all servers. A job is saved in the transaction that calls for it. */
public interface JobQueue {
    /** Adds the job, or gives it this due time if it is already queued. A claim on it no longer counts. */
    void schedule(Job job, Instant dueAt);

    void remove(Job job);

    /** No job of the destination is claimed before that time. A pause that ends later is kept. */
    void pause(String destination, Instant until);

    /** Ends the destination's pause, if it has one. */
    void resume(String destination);

    /** Leaves out the destinations that are paused. */
    List<String> destinationsWithDueJobs(Instant now);

    /** Claims the jobs that have been due for longest, and makes them due again only when the lease ends. */
    List<Claim> claim(String destination, int limit, Instant now, Instant leaseEnd);

    /** Extends the lease, unless the claim no longer counts. */
    void renew(Claim claim, Instant leaseEnd);

    /**
     * Ends a claim. Returns false, and changes nothing, if the job was since removed, scheduled or claimed again.
     *
     * @param dueAt null removes the job
     */
    boolean release(Claim claim, @Nullable Instant dueAt, int failures);

    /** Returns the keys of all the jobs of the kind, whether or not they are due. */
    List<String> keysOf(Job.Kind kind);

    /** Leaves out the jobs of paused destinations. */
    int countDue(Job.Kind kind, Instant now);

    /**
     * One server's right to run a job until its lease ends.
     *
     * @param failures how many runs in a row have failed
     */
    record Claim(String id, Job job, Instant wasDueAt, int failures) {}
}

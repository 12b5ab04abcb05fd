package dev.vitrine.application.service.job;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What came of one run of a job.
 *
 * @param dueAgainAt null removes the job
 * @param save runs in the transaction that ends the claim, and only if the claim still counts
 */
public record JobResult(boolean failed, @Nullable Instant dueAgainAt, Runnable save) {
    public static final JobResult DONE = new JobResult(false, null, () -> {});

    public static JobResult runAgainAt(Instant time) {
        return new JobResult(false, time, DONE.save);
    }

    /** A null time gives the job up. */
    public static JobResult failedUntil(@Nullable Instant retryAt) {
        return new JobResult(true, retryAt, DONE.save);
    }

    public JobResult withSave(Runnable action) {
        return new JobResult(failed, dueAgainAt, action);
    }
}

package dev.vitrine.application.service.job;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What came of one run of a job.
 *
 * @param dueAgainAt null removes the job
 * @param pauseUntil if set, all the jobs of the same destination wait until then
 * @param save runs in the transaction that ends the claim, and only if the claim still counts
 */
public record JobResult(
        boolean failed,
        @Nullable Instant dueAgainAt,
        @Nullable Instant pauseUntil,
        Runnable save) {
    public static final JobResult DONE = new JobResult(false, null, null, () -> {});

    public static JobResult runAgainAt(Instant time) {
        return new JobResult(false, time, null, DONE.save);
    }

    /** A null time gives the job up. */
    public static JobResult failedUntil(@Nullable Instant retryAt) {
        return new JobResult(true, retryAt, null, DONE.save);
    }

    public JobResult withPauseUntil(@Nullable Instant time) {
        return new JobResult(failed, dueAgainAt, time, save);
    }

    public JobResult withSave(Runnable action) {
        return new JobResult(failed, dueAgainAt, pauseUntil, action);
    }
}

package dev.vitrine.application.service.job;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.LockTimeout;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.value.Timestamps;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;

/** Claims due jobs and runs them. Each destination gets a task of its own, so a slow one delays only itself. */
public final class JobRunner implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(JobRunner.class.getName());

    /** How long the jobs of a killed server wait for another. */
    private static final Duration LEASE = Duration.ofSeconds(20);

    /** No job starts later than this into a batch, so that results are saved soon. */
    private static final Duration BATCH_TIME = Duration.ofSeconds(2);

    private static final int MAX_BATCH = 100;
    private static final Duration FIRST_RETRY = Duration.ofSeconds(5);
    private static final int MAX_DOUBLINGS = 14;
    private static final Duration WAIT_ON_CLOSING = Duration.ofSeconds(2);

    /** By destination. A destination is here for as long as its task runs. */
    private final Map<String, Batch> running = new ConcurrentHashMap<>();

    private final JobQueue queue;
    private final Transactions transactions;
    private final Map<Job.Kind, JobHandler> handlers;
    private final Executor background;
    private final Clock clock;
    private volatile boolean closed;

    public JobRunner(
            JobQueue queue, Transactions transactions, List<JobHandler> handlers, Executor background, Clock clock) {
        this.queue = queue;
        this.transactions = transactions;
        this.handlers = handlers.stream().collect(toMap(JobHandler::kind, handler -> handler));
        this.background = background;
        this.clock = clock;
    }

    /** Renews the leases of running jobs, and starts the jobs that are due. Call this several times a second. */
    public void poll() {
        running.forEach(this::renewIfHalfOver);
        for (String destination : queue.destinationsWithDueJobs(now())) {
            if (!closed && running.putIfAbsent(destination, Batch.EMPTY) == null) {
                background.execute(() -> runDueJobs(destination));
            }
        }
    }

    /** Gives running jobs a moment to end. A job whose result is not saved runs again when its lease ends. */
    @Override
    public void close() {
        closed = true;
        long deadline = System.nanoTime() + WAIT_ON_CLOSING.toNanos();
        while (!running.isEmpty() && System.nanoTime() < deadline) {
            LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
        }
    }

    /** Batches save transactions. The first has one job. After a batch that succeeds, the next is twice as large. */
    private void runDueJobs(String destination) {
        try {
            int size = 1;
            for (List<JobQueue.Claim> claims = claim(destination, size);
                    !claims.isEmpty();
                    claims = claim(destination, size)) {
                size = runBatch(claims) ? Math.min(2 * size, MAX_BATCH) : 1;
            }
        } catch (Refusal | LockTimeout unavailable) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "The jobs of " + destination + " wait, as storage is unavailable or busy");
        } catch (RuntimeException failure) {
            LOG.log(System.Logger.Level.ERROR, "The jobs of " + destination + " could not be saved", failure);
        } finally {
            running.remove(destination);
        }
    }

    private List<JobQueue.Claim> claim(String destination, int limit) {
        Instant now = now();
        List<JobQueue.Claim> claims =
                closed ? List.of() : transactions.run(() -> queue.claim(destination, limit, now, now.plus(LEASE)));
        running.put(destination, new Batch(claims, now));
        return claims;
    }

    /** A failure ends the batch, since it may pause or switch off the destination. Returns whether all succeeded. */
    private boolean runBatch(List<JobQueue.Claim> claims) {
        Instant stopAt = now().plus(BATCH_TIME);
        var results = new LinkedHashMap<JobQueue.Claim, JobResult>();
        boolean failed = false;
        for (JobQueue.Claim claim : claims) {
            if (!failed && !closed && now().isBefore(stopAt)) {
                JobResult result = run(claim);
                results.put(claim, result);
                failed = result.failed();
            }
        }
        transactions.execute(() -> save(claims, results));
        return !failed && results.size() == claims.size();
    }

    private JobResult run(JobQueue.Claim claim) {
        Job job = claim.job();
        try {
            return requireNonNull(handlers.get(job.kind())).run(job);
        } catch (RuntimeException failure) {
            Duration wait = FIRST_RETRY.multipliedBy(1L << Math.min(claim.failures(), MAX_DOUBLINGS));
            // The key is left out, since it can hold an email.
            LOG.log(
                    System.Logger.Level.WARNING,
                    "A " + job.kind() + " job failed, and will be tried again in " + wait.toSeconds() + " s",
                    failure);
            return JobResult.failedUntil(now().plus(wait));
        }
    }

    /** All the job rows are locked before any handler's rows, so that no two transactions wait for each other. */
    private void save(List<JobQueue.Claim> claims, Map<JobQueue.Claim, JobResult> results) {
        var accepted = new ArrayList<JobResult>();
        for (JobQueue.Claim claim : claims) {
            JobResult result = results.get(claim);
            if (result == null) {
                queue.release(claim, claim.wasDueAt(), claim.failures());
            } else if (queue.release(claim, result.dueAgainAt(), result.failed() ? claim.failures() + 1 : 0)) {
                accepted.add(result);
            }
        }
        accepted.forEach(result -> result.save().run());
    }

    private void renewIfHalfOver(String destination, Batch batch) {
        Instant now = now();
        if (!batch.claims().isEmpty() && now.isAfter(batch.leasedAt().plus(LEASE.dividedBy(2)))) {
            transactions.execute(() -> batch.claims().forEach(claim -> queue.renew(claim, now.plus(LEASE))));
            running.replace(destination, batch, new Batch(batch.claims(), now));
        }
    }

    private Instant now() {
        return Timestamps.now(clock);
    }

    private record Batch(List<JobQueue.Claim> claims, Instant leasedAt) {
        static final Batch EMPTY = new Batch(List.of(), Instant.EPOCH);
    }
}

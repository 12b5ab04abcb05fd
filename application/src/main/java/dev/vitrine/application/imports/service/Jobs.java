package dev.vitrine.application.imports.service;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.service.Changed;
import dev.vitrine.application.call.service.Frame;
import dev.vitrine.application.call.service.Mutation;
import dev.vitrine.application.call.spi.LockTimeout;
import dev.vitrine.application.call.spi.Transactions;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.spi.ImportRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.value.Ids;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** Runs imports in the background, saving their progress so often that silence means that their server has gone. */
public final class Jobs implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(Jobs.class.getName());
    private static final int MAX_AT_ONCE = 4;
    private static final Duration SAVE_EVERY = Duration.ofMillis(400);
    private static final Duration PRESUMED_DEAD_AFTER = Duration.ofSeconds(20);
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final Duration WAIT_ON_CLOSING = Duration.ofSeconds(5);

    private final Semaphore slots = new Semaphore(MAX_AT_ONCE);
    private final Set<Run> running = ConcurrentHashMap.newKeySet();
    private final Frame frame;
    private final Transactions transactions;
    private final ImportRepository jobs;

    public Jobs(Frame frame, Transactions transactions, ImportRepository jobs) {
        this.frame = frame;
        this.transactions = transactions;
        this.jobs = jobs;
    }

    ImportJob start(Run run, Runnable work) {
        if (!slots.tryAcquire()) {
            throw Reason.BUSY.with().retryIn(Duration.ofSeconds(30)).refusal();
        }
        try {
            ImportJob job = run.asJob(new ImportId(Ids.next(ImportId.PREFIX, frame.now())), ImportJob.Status.RUNNING);
            Params params = Params.NONE.with("format", job.report().format()).with("rows", run.file.rows());
            frame.commit(run.caller, new Mutation("importCreate", Ability.IMPORT, params), () -> {
                jobs.deleteOlderThan(frame.now().minus(KEPT_FOR));
                jobs.save(job, frame.now());
                return Changed.of(job, List.of(job.id()));
            });
            running.add(run);
            new Thread(() -> supervise(job.id(), run, work), "import progress").start();
            return job;
        } catch (RuntimeException e) {
            slots.release();
            throw e;
        }
    }

    Optional<ImportJob> find(ImportId id) {
        return jobs.find(id).map(saved -> {
            ImportJob job = saved.job();
            boolean dead = job.status() == ImportJob.Status.RUNNING
                    && saved.at().plus(PRESUMED_DEAD_AFTER).isBefore(frame.now());
            return dead ? new ImportJob(id, ImportJob.Status.FAILED, job.progress(), job.report()) : job;
        });
    }

    /** Asks the running imports to stop after their current step, and gives them a moment to say so. */
    @Override
    public void close() {
        running.forEach(Run::stop);
        try {
            if (!slots.tryAcquire(MAX_AT_ONCE, WAIT_ON_CLOSING.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.log(System.Logger.Level.WARNING, "An import is being cut off; run it again to finish it");
            }
        } catch (InterruptedException inAHurry) {
            Thread.currentThread().interrupt();
        }
    }

    private void supervise(ImportId id, Run run, Runnable work) {
        CompletableFuture<ImportJob.Status> outcome = CompletableFuture.runAsync(
                        work, task -> new Thread(task, "import").start())
                .handle((none, thrown) -> thrown == null
                        ? ImportJob.Status.DONE
                        : fail(id, run, requireNonNullElse(thrown.getCause(), thrown)));
        try {
            ImportJob.Status status;
            do {
                status = outcome.copy()
                        .completeOnTimeout(ImportJob.Status.RUNNING, SAVE_EVERY.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
                save(run.asJob(id, status));
            } while (status == ImportJob.Status.RUNNING);
        } finally {
            running.remove(run);
            slots.release();
        }
    }

    private void save(ImportJob job) {
        try {
            transactions.execute(() -> jobs.save(job, frame.now()));
        } catch (Refusal | LockTimeout unavailable) {
            LOG.log(System.Logger.Level.WARNING, "The progress of an import could not be saved");
        }
    }

    private static ImportJob.Status fail(ImportId id, Run run, Throwable cause) {
        if (cause instanceof Refusal || cause instanceof LockTimeout) {
            run.note(0, Reason.IMPORT_INTERRUPTED.with());
        } else {
            LOG.log(System.Logger.Level.ERROR, "Import " + id.value() + " failed", cause);
            run.note(0, Reason.INTERNAL.with(id.value()));
        }
        return ImportJob.Status.FAILED;
    }
}

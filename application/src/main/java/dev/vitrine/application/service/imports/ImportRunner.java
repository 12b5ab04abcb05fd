package dev.vitrine.application.service.imports;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportQuotes;
import dev.vitrine.application.service.job.JobHandler;
import dev.vitrine.application.service.job.JobResult;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.event.AdminEvent.ImportFinished;
import dev.vitrine.domain.event.AdminEvent.ImportStarted;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;

/**
 * Runs imports in the background. An import runs on the server that has its file. Each time it saves its progress, it
 * postpones a job that would mark it as failed, so that job runs only if the server has stopped.
 */
public final class ImportRunner implements JobHandler, AutoCloseable {
    private static final System.Logger LOG = System.getLogger(ImportRunner.class.getName());
    private static final int MAX_AT_ONCE = 4;
    private static final int TRIES_TO_SAVE_THE_END = 10;
    private static final Duration SAVE_EVERY = Duration.ofMillis(400);
    private static final Duration PRESUMED_DEAD_AFTER = Duration.ofSeconds(20);

    private static final Duration WAIT_ON_CLOSING = Duration.ofSeconds(5);

    private final Semaphore slots = new Semaphore(MAX_AT_ONCE);
    private final Map<ImportId, ImportRun> running = new ConcurrentHashMap<>();
    private final UseCaseRunner runner;
    private final Transactions transactions;
    private final ImportRepository imports;
    private final Tombstones tombstones;
    private final JobQueue jobs;
    private final Executor background;

    /** The executor must run every task at once, since the tasks of an import wait for each other. */
    public ImportRunner(
            UseCaseRunner runner,
            Transactions transactions,
            ImportRepository imports,
            Tombstones tombstones,
            JobQueue jobs,
            Executor background) {
        this.runner = runner;
        this.transactions = transactions;
        this.imports = imports;
        this.tombstones = tombstones;
        this.jobs = jobs;
        this.background = background;
    }

    /** Saves the job, and starts it once that is committed. */
    ImportJob start(ImportRun run, Runnable task, UnitOfWork work) {
        if (slots.availablePermits() == 0) {
            throw Reason.BUSY.with().retryIn(Duration.ofSeconds(30)).refusal();
        }
        ImportJob job = run.asJob(new ImportId(Ids.next(ImportId.PREFIX, work.now())), ImportJob.Status.RUNNING);

        store(job, work);
        work.record(new ImportStarted(job.id(), run.file.layout(), run.file.rows()));
        work.afterCommit(() -> {
            running.put(job.id(), run);
            background.execute(() -> supervise(job.id(), run, task));
        });
        return job;
    }

    Optional<ImportJob> find(ImportId id) {
        return imports.find(id).map(ImportRepository.Saved::job);
    }

    Page<ImportJob> list(Window<ImportJob> window) {
        return imports.list(window);
    }

    @Override
    public Job.Kind kind() {
        return Job.Kind.WATCH_IMPORT;
    }

    /** This server knows that its own imports are alive, however long they have been unable to save. */
    @Override
    public JobResult run(Job job) {
        var id = new ImportId(job.key());
        if (running.containsKey(id)) {
            return JobResult.runAgainAt(runner.now().plus(PRESUMED_DEAD_AFTER));
        }
        update(id, stored -> new ImportJob(id, ImportJob.Status.FAILED, stored.progress(), stored.report()));
        return JobResult.DONE;
    }

    /** Asks the running imports to stop after their current step, and gives them five seconds to save that. */
    @Override
    public void close() {
        running.values().forEach(ImportRun::stop);
        Instant deadline = Instant.now().plus(WAIT_ON_CLOSING);
        while (!running.isEmpty() && Instant.now().isBefore(deadline)) {
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        if (!running.isEmpty()) {
            LOG.log(System.Logger.Level.WARNING, "An import is being cut off; run it again to finish it");
        }
    }

    private void supervise(ImportId id, ImportRun run, Runnable task) {
        var outcome = new ArrayBlockingQueue<ImportJob.Status>(1);
        background.execute(() -> outcome.add(runToEnd(id, run, task)));
        try {
            ImportJob.Status status;
            do {
                status = requireNonNullElse(
                        outcome.poll(SAVE_EVERY.toMillis(), TimeUnit.MILLISECONDS), ImportJob.Status.RUNNING);
                save(run, run.asJob(id, status));
            } while (status == ImportJob.Status.RUNNING);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            running.remove(id);
        }
    }

    /** Imports that were accepted at the same moment can outnumber the slots. They then wait here. */
    private ImportJob.Status runToEnd(ImportId id, ImportRun run, Runnable task) {
        slots.acquireUninterruptibly();
        try {
            task.run();
            return ImportJob.Status.DONE;
        } catch (Refusal cause) {
            LOG.log(
                    System.Logger.Level.WARNING,
                    "Import " + id.value() + " ended early: "
                            + cause.failures().get(0).reason());
            run.addProblem(0, Reason.IMPORT_INTERRUPTED.with());
        } catch (RuntimeException | Error e) {
            LOG.log(System.Logger.Level.ERROR, "Import " + id.value() + " failed", e);
            run.addProblem(0, Reason.INTERNAL.with(id.value()));
        } finally {
            slots.release();
        }
        return ImportJob.Status.FAILED;
    }

    /** The end of an import is tried several times. A run that another server has marked as failed is stopped. */
    private void save(ImportRun run, ImportJob job) {
        int tries = job.status() == ImportJob.Status.RUNNING ? 1 : TRIES_TO_SAVE_THE_END;
        for (int i = 0; i < tries; i++) {
            LockSupport.parkNanos(i == 0 ? 0 : SAVE_EVERY.toNanos());
            try {
                if (!update(job.id(), earlier -> withoutErased(job))) {
                    run.stop();
                }
                return;
            } catch (Refusal unavailable) {
                LOG.log(System.Logger.Level.WARNING, "The progress of an import could not be saved");
            }
        }
    }

    /** Returns false, and changes nothing, if the import has already ended. */
    private boolean update(ImportId id, UnaryOperator<ImportJob> change) {
        return runner.writeOrThrow(Caller.system(), InternalCommand.of("importProgress", Ability.IMPORT), work -> {
            transactions.lock(id.value());
            Optional<ImportJob> stored = find(id).filter(job -> job.status() == ImportJob.Status.RUNNING);
            stored.map(change).ifPresent(job -> store(job, work));
            return stored.isPresent();
        });
    }

    private void store(ImportJob job, UnitOfWork work) {
        Job watch = Job.of(kind(), job.id().value());
        imports.save(job, work.now());
        if (job.status() == ImportJob.Status.RUNNING) {
            jobs.schedule(watch, work.now().plus(PRESUMED_DEAD_AFTER));
        } else {
            jobs.remove(watch);
            work.recordEffect(new ImportFinished(job.id()));
        }
    }

    /** An old file may be imported after an erasure, and its problems must not quote the erased email again. */
    private ImportJob withoutErased(ImportJob job) {
        return job.report().problems().isEmpty() || tombstones.isEmpty()
                ? job
                : ImportQuotes.redact(
                        job, quoted -> tombstones.erasedAt(List.of(quoted)).isPresent());
    }
}

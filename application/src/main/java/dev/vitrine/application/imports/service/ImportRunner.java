package dev.vitrine.application.imports.service;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Command;
import dev.vitrine.application.call.service.UnitOfWork;
import dev.vitrine.application.call.service.UseCaseRunner;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.spi.ImportRepository;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.failure.Reason;
import dev.vitrine.domain.failure.Refusal;
import dev.vitrine.domain.imports.ImportId;
import dev.vitrine.domain.value.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Runs imports in the background. Their progress is saved often, so a job that has gone silent has lost its server. */
public final class ImportRunner implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(ImportRunner.class.getName());
    private static final int MAX_AT_ONCE = 4;
    private static final Duration SAVE_EVERY = Duration.ofMillis(400);
    private static final Duration PRESUMED_DEAD_AFTER = Duration.ofSeconds(20);
    private static final Duration ABANDONED_AFTER = Duration.ofMinutes(2);
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final Duration WAIT_ON_CLOSING = Duration.ofSeconds(5);

    private final Semaphore slots = new Semaphore(MAX_AT_ONCE);
    private final Set<ImportRun> running = ConcurrentHashMap.newKeySet();
    private final UseCaseRunner runner;
    private final ImportRepository imports;
    private final Executor background;

    /** The executor must run every task at once, since the tasks of an import wait for each other. */
    public ImportRunner(UseCaseRunner runner, ImportRepository imports, Executor background) {
        this.runner = runner;
        this.imports = imports;
        this.background = background;
    }

    /** Saves the job, and starts it once that is committed. */
    ImportJob start(ImportRun run, Runnable task, UnitOfWork work) {
        if (slots.availablePermits() == 0) {
            throw Reason.BUSY.with().retryIn(Duration.ofSeconds(30)).refusal();
        }
        ImportJob job = run.asJob(new ImportId(Ids.next(ImportId.PREFIX, work.now())), ImportJob.Status.RUNNING);
        imports.deleteOlderThan(work.now().minus(KEPT_FOR));
        imports.save(job, work.now());
        work.record(new AdminEvent.ImportStarted(job.id(), run.file.layout(), run.file.rows()));
        work.afterCommit(() -> {
            running.add(run);
            background.execute(() -> supervise(job.id(), run, task));
        });
        return job;
    }

    Optional<ImportJob> find(ImportId id) {
        return imports.find(id).map(saved -> {
            ImportJob job = saved.job();
            boolean dead = job.status() == ImportJob.Status.RUNNING
                    && saved.at().plus(PRESUMED_DEAD_AFTER).isBefore(runner.now());
            return dead ? new ImportJob(id, ImportJob.Status.FAILED, job.progress(), job.report()) : job;
        });
    }

    /** Ends the imports that have lost their server, so that webhooks hear of those too. */
    public void failAbandoned() {
        imports.silentSince(runner.now().minus(ABANDONED_AFTER)).forEach(id -> find(id).ifPresent(this::save));
    }

    /** Asks the running imports to stop after their current step, and gives them a moment to say so. */
    @Override
    public void close() {
        running.forEach(ImportRun::stop);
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
                save(run.asJob(id, status));
            } while (status == ImportJob.Status.RUNNING);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        } finally {
            running.remove(run);
        }
    }

    /** Imports that were accepted at the same moment may be more than the slots, and then wait here. */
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

    private void save(ImportJob job) {
        Result<ImportJob, Refusal> saved = runner.write(
                Caller.system(), Command.of("importProgress", Ability.IMPORT), ErrorMapper.REFUSAL, work -> {
                    imports.save(job, work.now());
                    if (job.status() != ImportJob.Status.RUNNING) {
                        work.record(new AdminEvent.ImportFinished(job.id()));
                    }
                    return job;
                });
        if (saved instanceof Result.Refused) {
            LOG.log(System.Logger.Level.WARNING, "The progress of an import could not be saved");
        }
    }
}

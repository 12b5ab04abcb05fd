package dev.vitrine.application.service.catalog;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.service.job.JobHandler;
import dev.vitrine.application.service.job.JobResult;
import dev.vitrine.application.service.picture.PictureStore;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.SubjectRepository;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.command.InternalCommand;

/** Deletes a product or an article at once. If it has too many comments for one transaction, a job deletes the rest. */
public final class SubjectDeletion implements JobHandler {
    private final UseCaseRunner runner;
    private final SubjectRepository subjects;
    private final PictureStore pictures;
    private final JobQueue jobs;

    public SubjectDeletion(UseCaseRunner runner, SubjectRepository subjects, PictureStore pictures, JobQueue jobs) {
        this.runner = runner;
        this.subjects = subjects;
        this.pictures = pictures;
        this.jobs = jobs;
    }

    /** The subject must be locked. */
    void begin(SubjectId id, UnitOfWork work) {
        if (!deleteSome(id, work)) {
            jobs.schedule(Job.of(kind(), id.value()), work.now());
        }
    }

    /** Removes now, a batch at a time, what the jobs would remove later. */
    public void finishAll() {
        for (String key : jobs.keysOf(kind())) {
            var job = Job.of(kind(), key);
            boolean more = true;
            while (more) {
                more = run(job).dueAgainAt() != null;
            }
        }
    }

    public boolean isUnfinished() {
        return !jobs.keysOf(kind()).isEmpty();
    }

    @Override
    public Job.Kind kind() {
        return Job.Kind.FINISH_DELETION;
    }

    @Override
    public JobResult run(Job job) {
        SubjectId id = SubjectId.of(job.key());
        boolean finished = runner.writeOrThrow(
                Caller.system(), InternalCommand.of("finishDeletion", id.kind().toDelete()), work -> {
                    boolean done = deleteSome(id, work);
                    if (done) {
                        jobs.remove(job);
                    }
                    return done;
                });

        return finished ? JobResult.DONE : JobResult.runAgainAt(runner.now());
    }

    private boolean deleteSome(SubjectId id, UnitOfWork work) {
        SubjectRepository.Removal removal = subjects.deleteSome(id);
        pictures.delete(removal.pictures(), work);
        return removal.finished();
    }
}

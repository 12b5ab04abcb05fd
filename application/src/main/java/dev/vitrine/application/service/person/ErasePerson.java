package dev.vitrine.application.service.person;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.person.People;
import dev.vitrine.application.service.job.JobHandler;
import dev.vitrine.application.service.job.JobResult;
import dev.vitrine.application.service.runner.Preparation;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.application.spi.Job;
import dev.vitrine.application.spi.JobQueue;
import dev.vitrine.application.spi.Tombstones;
import dev.vitrine.application.spi.Transactions;
import dev.vitrine.domain.event.AdminEvent.PersonErased;
import dev.vitrine.domain.person.Person;
import java.time.Duration;

/**
 * Erases a person. Most people fit in one transaction. Someone with more rows is erased in batches, so that other
 * writers get their turns, and a job finishes the work if the server stops between two batches.
 */
public final class ErasePerson implements JobHandler {
    private static final int BATCH = 100;
    private static final Duration TAKE_OVER_AFTER = Duration.ofMinutes(1);

    private final UseCaseRunner runner;
    private final Transactions transactions;
    private final JobQueue jobs;
    private final PersonFinder finder;
    private final ContentEraser content;
    private final CopyEraser copies;
    private final IdentityEraser identity;

    public ErasePerson(
            UseCaseRunner runner,
            Transactions transactions,
            JobQueue jobs,
            PersonFinder finder,
            ContentEraser content,
            CopyEraser copies,
            IdentityEraser identity) {
        this.runner = runner;
        this.transactions = transactions;
        this.jobs = jobs;
        this.finder = finder;
        this.content = content;
        this.copies = copies;
        this.identity = identity;
    }

    People.Erased erase(Caller caller, People.Erasure command) {
        return runner.prepareAndWrite(
                caller, command, Preparation.NO_FILE, () -> eraseFullBatches(caller, command), this::finish);
    }

    @Override
    public Job.Kind kind() {
        return Job.Kind.FINISH_ERASURE;
    }

    @Override
    public JobResult run(Job job) {
        String[] parts = job.key().split(" ", 2);
        int idLength = Integer.parseInt(parts[0]);
        var who = new People.PersonQuery(parts[1].substring(0, idLength), parts[1].substring(idLength));
        erase(Caller.system(), People.Erasure.of(who));
        return JobResult.DONE;
    }

    private Begun eraseFullBatches(Caller caller, People.Erasure command) {
        Person person = finder.find(command.who());
        Job job = jobFor(command.who());
        People.Erased erased = People.Erased.NOTHING;
        while (hasFullBatch(person)) {
            erased = erased.plus(runner.writeOrThrow(caller.withIdempotencyKey(null), command, work -> {
                People.Erased batch = eraseBatch(person, BATCH, work);
                jobs.schedule(job, work.now().plus(TAKE_OVER_AFTER));
                return batch;
            }));
        }
        return new Begun(person, job, erased);
    }

    private People.Erased finish(Begun begun, UnitOfWork work) {
        People.Erased erased = begun.erased().plus(eraseBatch(begun.person(), PersonFinder.ALL, work));
        identity.forget(begun.person(), work.now());
        jobs.remove(begun.job());
        work.record(new PersonErased(erased.comments(), erased.purchases()));
        return erased;
    }

    private boolean hasFullBatch(Person person) {
        return finder.dataOf(person, BATCH).longestList() == BATCH
                || copies.hasAtLeast(person, BATCH)
                || identity.hasAtLeast(person, BATCH);
    }

    private People.Erased eraseBatch(Person person, int limit, UnitOfWork work) {
        transactions.lock(Tombstones.LOCK);
        content.lockSubjectsOf(finder.dataOf(person, limit));
        PersonalData data = finder.dataOf(person, limit);
        identity.ban(person, data.comments(), limit, work.now());
        content.erase(data, work);
        copies.erase(person, data, limit, work);
        return data.counts();
    }

    /** The key is the length of the id, a space, the id and the email, since either may hold any character. */
    private Job jobFor(People.PersonQuery who) {
        String id = requireNonNullElse(who.authorId(), "");
        return Job.of(kind(), id.length() + " " + id + requireNonNullElse(who.email(), ""));
    }

    private record Begun(Person person, Job job, People.Erased erased) implements Preparation {}
}

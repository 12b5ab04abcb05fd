package dev.vitrine.application.service.person;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.person.People;
import dev.vitrine.application.person.PersonExport;
import dev.vitrine.application.service.runner.Preparation;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.service.runner.UseCaseRunner;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.command.InternalCommand;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.event.AdminEvent.PersonExported;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.EmailAddress;
import java.util.stream.Stream;

/** Exports a person's data, and runs {@link ErasePerson}. */
public final class PersonService implements People {
    private static final Command EXPORT = InternalCommand.of("personExport", Ability.MANAGE_PERSONAL_DATA);

    private final UseCaseRunner runner;
    private final PersonFinder finder;
    private final ErasePerson erasure;
    private final MediaUrls urls;

    public PersonService(UseCaseRunner runner, PersonFinder finder, ErasePerson erasure, MediaUrls urls) {
        this.runner = runner;
        this.finder = finder;
        this.erasure = erasure;
        this.urls = urls;
    }

    /** No idempotency key applies, as it would store a copy of the data. */
    @Override
    public <E> Result<PersonExport, E> export(Caller caller, PersonQuery who, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(
                caller,
                errors,
                () -> runner.prepareAndWrite(
                        caller.withIdempotencyKey(null),
                        EXPORT,
                        Preparation.NO_FILE,
                        () -> new Gathered(gather(who)),
                        PersonService::audit));
    }

    @Override
    public <E> Result<Erased, E> erase(Caller caller, Erasure command, ErrorMapper<E> errors) {
        return UseCaseRunner.answer(caller, errors, () -> erasure.erase(caller, command));
    }

    private static PersonExport audit(Gathered gathered, UnitOfWork work) {
        work.record(new PersonExported(gathered.data().comments().size()));
        return gathered.data();
    }

    private PersonExport gather(PersonQuery who) {
        Person person = finder.find(who);
        PersonalData data = finder.dataOf(person, PersonFinder.ALL);
        // An account's id is left out where only one of its rows bears the email, since the account is not erased.
        Stream<String> idsOnRows =
                data.authors().map(Author::id).filter(id -> Author.isImportedReviewer(id) || Actor.isBuyerId(id));
        return new PersonExport(
                Stream.concat(person.authorIds().stream(), idsOnRows)
                        .distinct()
                        .sorted()
                        .toList(),
                data.emails().stream().map(EmailAddress::value).toList(),
                data.comments().stream()
                        .map(comment -> PersonExport.CommentData.of(comment, urls))
                        .toList(),
                data.votes().stream()
                        .map(cast -> new PersonExport.VoteData(
                                cast.commentId().value(), cast.vote().value()))
                        .toList(),
                data.reports().stream().map(PersonExport.ReportData::of).toList(),
                data.purchases().stream().map(PersonExport.PurchaseData::of).toList(),
                data.auditEntries().stream()
                        .map(entry -> PersonExport.AuditData.of(entry.disclosedTo(person)))
                        .toList(),
                data.namesOf(person));
    }

    private record Gathered(PersonExport data) implements Preparation {}
}

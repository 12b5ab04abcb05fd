package dev.vitrine.application.person.service;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.call.ErrorMapper;
import dev.vitrine.application.call.Result;
import dev.vitrine.application.call.service.Command;
import dev.vitrine.application.call.service.Preparation;
import dev.vitrine.application.call.service.UseCaseRunner;
import dev.vitrine.application.image.MediaUrls;
import dev.vitrine.application.person.People;
import dev.vitrine.application.person.PersonExport;
import dev.vitrine.domain.access.Ability;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.value.EmailAddress;
import java.util.List;
import java.util.Set;

/** Exports a person's data, and runs {@link ErasePerson}. */
public record PersonService(UseCaseRunner runner, PersonFinder finder, ErasePerson erasure, MediaUrls urls)
        implements People {
    /** No idempotency key applies, as it would store a copy of the data. */
    @Override
    public <E> Result<PersonExport, E> export(Caller caller, PersonQuery who, ErrorMapper<E> errors) {
        return runner.write(
                caller.withIdempotencyKey(null),
                Command.of("personExport", Ability.MANAGE_PERSONAL_DATA),
                errors,
                () -> new Gathered(gather(who)),
                (gathered, work) -> {
                    work.record(new AdminEvent.PersonalDataHandled(
                            "personExport",
                            Params.NONE.with(
                                    "comments", gathered.data().comments().size())));
                    return gathered.data();
                });
    }

    @Override
    public <E> Result<Erased, E> erase(Caller caller, PersonQuery who, ErrorMapper<E> errors) {
        return runner.write(
                caller,
                Command.of("personErase", Ability.MANAGE_PERSONAL_DATA, who),
                errors,
                work -> erasure.erase(who, work));
    }

    private PersonExport gather(PersonQuery who) {
        Set<String> ids = finder.idsOf(who);
        PersonFinder.Holdings held = finder.holdings(ids);
        return new PersonExport(
                List.copyOf(ids),
                held.emails().stream().map(EmailAddress::value).toList(),
                held.comments().stream()
                        .map(comment -> PersonExport.CommentData.of(comment, urls))
                        .toList(),
                held.votes().stream()
                        .map(cast -> new PersonExport.VoteData(
                                cast.commentId().value(), cast.vote().value()))
                        .toList(),
                held.reports().stream().map(PersonExport.ReportData::of).toList(),
                held.purchases().stream().map(PersonExport.PurchaseData::of).toList(),
                finder.traces().auditEntriesOf(ids, held.commentIds()).stream()
                        .map(PersonExport.AuditData::of)
                        .toList());
    }

    private record Gathered(PersonExport data) implements Preparation {}
}

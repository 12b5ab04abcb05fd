package dev.vitrine.application.person.service;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.call.service.UnitOfWork;
import dev.vitrine.application.comment.service.CommentLocks;
import dev.vitrine.application.comment.service.CommentWriter;
import dev.vitrine.application.imports.ImportJob;
import dev.vitrine.application.imports.ImportReport;
import dev.vitrine.application.imports.spi.ImportRepository;
import dev.vitrine.application.imports.spi.Tombstones;
import dev.vitrine.application.person.People;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.Report;
import dev.vitrine.domain.comment.Vote;
import dev.vitrine.domain.event.AdminEvent;
import dev.vitrine.domain.event.CommentEvent;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Erases a person in one transaction. */
public record ErasePerson(
        PersonFinder finder,
        CommentLocks locks,
        CommentWriter writer,
        ImportRepository imports,
        Tombstones tombstones) {
    private static final String ERASED = "[erased]";

    People.Erased erase(People.PersonQuery who, UnitOfWork work) {
        Set<String> ids = finder.idsOf(who);
        lockSubjectsOf(finder.holdings(ids));
        PersonFinder.Holdings held = finder.holdings(ids);
        Optional<EmailAddress> given = EmailAddress.of(who.email());
        tombstones.add(tombstonesOf(ids, given, held), work.now());

        held.votes()
                .forEach(cast -> current(cast.commentId())
                        .ifPresent(comment -> writer.vote(comment, cast.voterId(), Vote.NONE, work)));
        ids.forEach(finder.reports()::deleteBy);
        held.reports()
                .forEach(report -> current(report.commentId()).ifPresent(comment -> recountReports(comment, work)));
        held.commentIds()
                .forEach(id -> current(id)
                        .ifPresent(comment -> writer.remove(comment, work)
                                .forEach(removed -> work.record(new CommentEvent.Erased(removed)))));
        held.purchases().forEach(purchase -> finder.purchases().delete(purchase.id()));
        int auditEntries = finder.traces().erase(ids, held.commentIds());
        redactImportReports(Stream.concat(
                        Stream.concat(ids.stream(), given.stream().map(EmailAddress::value)),
                        held.identities().flatMap(identity -> Stream.of(identity.name(), identity.email())))
                .filter(Objects::nonNull)
                .collect(toSet()));

        var erased = new People.Erased(
                held.comments().size(),
                held.comments().stream()
                        .mapToInt(comment -> comment.photos().size())
                        .sum(),
                held.votes().size(),
                held.reports().size(),
                held.purchases().size(),
                auditEntries);
        work.record(new AdminEvent.PersonalDataHandled(
                "personErase", Params.NONE.with("comments", erased.comments()).with("purchases", erased.purchases())));
        return erased;
    }

    private void lockSubjectsOf(PersonFinder.Holdings held) {
        List<CommentId> reactedTo = Stream.concat(
                        held.votes().stream().map(PersonFinder.CastVote::commentId),
                        held.reports().stream().map(Report::commentId))
                .toList();
        locks.lockSubjects(Stream.concat(held.comments().stream(), finder.comments().findAll(reactedTo).stream())
                .map(Comment::subject));
    }

    private Set<Digest> tombstonesOf(Set<String> ids, Optional<EmailAddress> given, PersonFinder.Holdings held) {
        var digests = new HashSet<>(finder.traces().emailDigestsOf(ids));
        Stream.concat(given.stream(), held.emails().stream()).forEach(email -> digests.add(email.digest()));
        ids.forEach(id -> digests.add(Tombstones.ofAuthor(id)));
        digests.addAll(finder.traces().importKeysOf(held.commentIds()));
        return digests;
    }

    /** Read again, since an earlier step may have changed or removed it. */
    private Optional<Comment> current(CommentId id) {
        return finder.comments().find(id);
    }

    private void recountReports(Comment comment, UnitOfWork work) {
        writer.replace(
                comment,
                comment.with(comment.details()
                        .withReportCount(
                                finder.reports().openOn(List.of(comment.id())).size())),
                work);
    }

    /** A problem's message can quote a cell of its file. */
    private void redactImportReports(Set<String> identifiers) {
        List<String> sought = identifiers.stream()
                .map(text -> text.toLowerCase(Locale.ROOT))
                .filter(text -> text.length() > 2)
                .toList();
        for (ImportRepository.Saved saved : imports.all()) {
            ImportJob job = saved.job();
            List<ImportReport.Problem> redacted = job.report().problems().stream()
                    .map(problem -> sought.stream().anyMatch(problem.message().toLowerCase(Locale.ROOT)::contains)
                            ? new ImportReport.Problem(problem.row(), problem.code(), ERASED)
                            : problem)
                    .toList();
            if (!redacted.equals(job.report().problems())) {
                imports.save(
                        new ImportJob(
                                job.id(),
                                job.status(),
                                job.progress(),
                                job.report().withProblems(redacted)),
                        saved.at());
            }
        }
    }
}

package dev.vitrine.application.service.person;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.imports.ImportQuotes;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.application.spi.DeliveryRepository;
import dev.vitrine.application.spi.IdempotencyRepository;
import dev.vitrine.application.spi.ImportRepository;
import dev.vitrine.application.spi.TempFiles;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.person.AuthorEmail;
import dev.vitrine.domain.person.Person;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.webhook.Delivery;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Removes the copies of a person's data from the audit log, deliveries, stored outcomes, import reports and the files of killed imports. */
public final class CopyEraser {
    /** Long enough for a server that has just found a delivery to begin sending it. */
    private static final Duration LET_ATTEMPTS_BEGIN = Duration.ofMillis(250);

    private final AuditRepository audit;
    private final DeliveryRepository deliveries;
    private final IdempotencyRepository outcomes;
    private final ImportRepository imports;
    private final TempFiles tempFiles;

    public CopyEraser(
            AuditRepository audit,
            DeliveryRepository deliveries,
            IdempotencyRepository outcomes,
            ImportRepository imports,
            TempFiles tempFiles) {
        this.audit = audit;
        this.deliveries = deliveries;
        this.outcomes = outcomes;
        this.imports = imports;
        this.tempFiles = tempFiles;
    }

    boolean hasAtLeast(Person person, int limit) {
        return deliveries.deliveriesOf(person, limit).size() == limit
                || outcomes.keysOf(person, limit).size() == limit;
    }

    /** Erases the audit entries in the data, and up to {@code limit} deliveries and outcomes. */
    void erase(Person person, PersonalData data, int limit, UnitOfWork work) {
        data.auditEntries().forEach(entry -> audit.redact(entry.without(person)));
        eraseNotesAbout(person, data);
        eraseEarlierVersions(data);
        eraseDeliveries(deliveries.deliveriesOf(person, limit), work);
        outcomes.keysOf(person, limit).forEach(outcomes::erase);
        eraseQuotes(person, data);
        work.afterCommit(tempFiles::deleteAbandoned);
    }

    /** A comment's email can have changed since its text was logged, and then the person's email does not find those entries. */
    private void eraseEarlierVersions(PersonalData data) {
        List<String> commentIds =
                data.commentIds().stream().map(CommentId::value).toList();
        Stream.of("commentCreate", "commentUpdate")
                .flatMap(mutation -> audit.entriesOn(commentIds, mutation).stream())
                .forEach(entry -> Optional.ofNullable(entry.personId())
                        .ifPresent(id -> audit.redact(entry.without(new Person(Set.of(id), null)))));
    }

    /** The audit log also knows the comments that were deleted earlier. */
    private void eraseNotesAbout(Person person, PersonalData data) {
        Stream<String> created = data.auditEntries().stream()
                .filter(entry -> entry.isAbout(person) && entry.mutationName().equals("commentCreate"))
                .map(AuditEntry::objectId);
        Set<String> commentIds = Stream.concat(data.commentIds().stream().map(CommentId::value), created)
                .collect(toSet());
        audit.entriesOn(commentIds, "commentReport").forEach(entry -> audit.redact(entry.withoutNote()));
    }

    /** Waits after the commit, so that no attempt begins once the erasure has been acknowledged. */
    private void eraseDeliveries(List<Delivery> theirs, UnitOfWork work) {
        deliveries.delete(theirs.stream().map(Delivery::id).toList());
        if (theirs.stream().anyMatch(delivery -> delivery.status() == Delivery.Status.PENDING)) {
            work.afterCommit(() -> LockSupport.parkNanos(LET_ATTEMPTS_BEGIN.toNanos()));
        }
    }

    private void eraseQuotes(Person person, PersonalData data) {
        Set<Digest> values = Stream.of(
                        Stream.ofNullable(person.emailDigest()),
                        data.emails().stream().map(EmailAddress::digest),
                        data.namesOf(person).stream().map(AuthorEmail::digestOfName))
                .flatMap(digests -> digests)
                .collect(toSet());
        imports.quoting(values)
                .forEach(saved -> imports.save(ImportQuotes.redact(saved.job(), values::contains), saved.at()));
    }
}

package dev.vitrine.application.service.audit;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.service.runner.EventHandler;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.comment.Author;
import dev.vitrine.domain.event.Event;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;

/** Writes one audit entry for each event. */
public record AuditRecorder(AuditRepository entries) implements EventHandler {
    @Override
    public void handle(UnitOfWork work) {
        Instant now = work.now();
        String mutationId = Ids.next("mutation_", now);
        entries.append(work.events().stream()
                .filter(Event::isAudited)
                .map(event -> entryOf(event, work.caller(), mutationId, now))
                .toList());
    }

    private static AuditEntry entryOf(Event event, Caller caller, String mutationId, Instant now) {
        Actor actor = caller.actor();
        Subject subject = event.subject();
        Owner owner = requireNonNullElse(event.person(), Author.of(actor)).asOwner();
        return new AuditEntry(
                Ids.next(AuditEntry.ID_PREFIX, now),
                mutationId,
                event.mutationName(),
                event.filedUnder().value(),
                event.changedId().value(),
                actor.id(),
                caller.api().name(),
                event.params(),
                now,
                actor.name(),
                subject == null ? null : subject.id().value(),
                subject == null ? null : subject.title(),
                owner.authorId(),
                owner.email());
    }
}

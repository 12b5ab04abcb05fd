package dev.vitrine.application.service.audit;

import dev.vitrine.application.call.Caller;
import dev.vitrine.application.service.runner.EventHandler;
import dev.vitrine.application.service.runner.UnitOfWork;
import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.domain.access.Actor;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.Subject;
import dev.vitrine.domain.command.Command;
import dev.vitrine.domain.event.Event;
import dev.vitrine.domain.person.Owner;
import dev.vitrine.domain.value.Ids;
import java.time.Instant;
import java.util.stream.Stream;

/** Writes the audit entries of a write: one for each object that its command changed. */
public final class AuditRecorder implements EventHandler {
    private final AuditRepository entries;

    public AuditRecorder(AuditRepository entries) {
        this.entries = entries;
    }

    @Override
    public void handle(UnitOfWork work) {
        Instant now = work.now();
        String mutationId = Ids.next("mutation_", now);
        entries.append(work.recorded().stream()
                .flatMap(recorded -> Stream.ofNullable(recorded.auditedAs())
                        .map(command -> entryOf(command, recorded.event(), work.caller(), mutationId, now)))
                .toList());
    }

    private static AuditEntry entryOf(Command command, Event event, Caller caller, String mutationId, Instant now) {
        Actor actor = caller.actor();
        Subject subject = event.subject();
        Owner owner = event.owner(actor);
        return new AuditEntry(
                Ids.next(AuditEntry.ID_PREFIX, now),
                mutationId,
                command.mutationName(),
                event.filedUnder().value(),
                event.changedId().value(),
                actor.id(),
                caller.api().name(),
                command.auditParams().and(event.details()),
                now,
                actor.name(),
                subject == null ? null : subject.id().value(),
                subject == null ? null : subject.title(),
                owner.authorId(),
                owner.email());
    }
}

package dev.vitrine.application.audit.service;

import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.call.service.EventHandler;
import dev.vitrine.application.call.service.UnitOfWork;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.event.Event;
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
                .map(event -> new AuditEntry(
                        Ids.next(AuditEntry.ID_PREFIX, now),
                        mutationId,
                        event.mutationName(),
                        event.filedUnder().value(),
                        event.changedId().value(),
                        work.caller().actor().id(),
                        work.caller().api().name(),
                        event.params(),
                        now))
                .toList());
    }
}

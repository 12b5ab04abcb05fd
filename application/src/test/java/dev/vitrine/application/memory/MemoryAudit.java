package dev.vitrine.application.memory;

import dev.vitrine.application.spi.AuditRepository;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.person.Person;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

record MemoryAudit(MemoryTables tables) implements AuditRepository {
    @Override
    public void append(List<AuditEntry> entries) {
        entries.forEach(entry -> tables.audit.put(entry.id(), entry));
    }

    @Override
    public Page<AuditEntry> list(String objectId, Window<AuditEntry> window) {
        return MemoryDatabase.pageOf(
                all().filter(entry -> MemoryDatabase.passes(objectId, entry.objectId())), window, true);
    }

    @Override
    public Page<AuditEntry> historyOf(SubjectId subject, Window<AuditEntry> window) {
        return MemoryDatabase.pageOf(all().filter(entry -> subject.value().equals(entry.subjectId())), window, true);
    }

    @Override
    public boolean deleteSomeBefore(Instant cutoff) {
        return tables.audit.values().removeIf(entry -> entry.createdAt().isBefore(cutoff));
    }

    @Override
    public List<AuditEntry> entriesOf(Person person, int limit) {
        return all().filter(entry -> entry.isAbout(person)
                        || (person.authorIds().contains(entry.actorId())
                                && !entry.actorId().equals(AuditEntry.ERASED_ACTOR)))
                .limit(limit)
                .toList();
    }

    @Override
    public List<AuditEntry> entriesOn(Collection<String> objectIds, String mutationName) {
        return all().filter(entry -> objectIds.contains(entry.objectId())
                        && entry.mutationName().equals(mutationName))
                .toList();
    }

    @Override
    public void redact(AuditEntry entry) {
        append(List.of(entry));
    }

    private Stream<AuditEntry> all() {
        return tables.audit.values().stream();
    }
}

package dev.vitrine.application.memory;

import static java.util.stream.Collectors.toSet;

import dev.vitrine.application.audit.spi.AuditRepository;
import dev.vitrine.application.person.spi.PersonTraces;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.audit.Params;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.page.Page;
import dev.vitrine.domain.page.Window;
import dev.vitrine.domain.value.Digest;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

record MemoryAudit(MemoryTables tables) implements AuditRepository, PersonTraces {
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
    public Set<String> idsWith(Digest email) {
        return all().filter(entry -> email.equals(entry.personEmail()))
                .map(AuditEntry::personId)
                .collect(toSet());
    }

    @Override
    public Set<Digest> emailDigestsOf(Set<String> ids) {
        return all().filter(entry -> entry.personEmail() != null && ids.contains(entry.personId()))
                .map(AuditEntry::personEmail)
                .collect(toSet());
    }

    @Override
    public List<AuditEntry> auditEntriesOf(Set<String> ids, List<CommentId> comments) {
        return all().filter(entry -> ids.contains(entry.actorId()) || ids.contains(String.valueOf(entry.personId())))
                .toList();
    }

    @Override
    public List<Digest> importKeysOf(List<CommentId> comments) {
        return tables.importKeys.entrySet().stream()
                .filter(key -> comments.contains(key.getValue()))
                .map(key -> new Digest(key.getKey()))
                .toList();
    }

    @Override
    public int erase(Set<String> ids, List<CommentId> comments) {
        List<AuditEntry> theirs = auditEntriesOf(ids, comments);
        append(theirs.stream()
                .map(old -> new AuditEntry(
                        old.id(),
                        old.mutationId(),
                        old.mutationName(),
                        old.objectId(),
                        old.changedId(),
                        ids.contains(old.actorId()) ? "erased" : old.actorId(),
                        old.api(),
                        Params.NONE,
                        old.createdAt()))
                .toList());
        return theirs.size();
    }

    private Stream<AuditEntry> all() {
        return tables.audit.values().stream();
    }
}

package dev.vitrine.application.memory;

import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.Comment;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

record MemoryImportRecords(MemoryTables tables) implements ImportRecords {
    @Override
    public Optional<ImportRecord> findByKey(Digest key) {
        return all().filter(record -> record.key().equals(key)).findFirst();
    }

    @Override
    public Optional<ImportRecord> findBySourceId(Digest sourceId) {
        return all().filter(record -> sourceId.equals(record.sourceId())).findFirst();
    }

    @Override
    public List<ImportRecord> findWithoutSourceId(SubjectId subject, EmailAddress email, Instant createdAt) {
        return all().filter(record -> {
                    Comment comment = tables.comments.get(record.commentId().value());
                    return record.sourceId() == null
                            && comment.thread().anchor().equals(subject)
                            && comment.createdAt().equals(createdAt)
                            && comment.author() != null
                            && email.digest().equals(comment.author().asOwner().email());
                })
                .toList();
    }

    @Override
    public List<ImportRecord> findAll(Collection<CommentId> ids) {
        return all().filter(record -> ids.contains(record.commentId())).toList();
    }

    @Override
    public void update(ImportRecord record) {
        tables.importRecords.put(record.commentId().value(), record);
    }

    private Stream<ImportRecord> all() {
        return tables.importRecords.values().stream()
                .filter(record -> tables.comments.containsKey(record.commentId().value()));
    }
}

package dev.vitrine.persistence.repository;

import dev.vitrine.application.spi.ImportRecords;
import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.comment.CommentStatus;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import dev.vitrine.domain.value.Ids;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.Digests;
import dev.vitrine.persistence.database.Where;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The columns of the comment table that say where an imported comment came from. */
public record SqlImportRecords(Database database) implements ImportRecords {
    @Override
    public Optional<ImportRecord> findByKey(Digest key) {
        return select(new Where().and("import_key = ?", key.hex())).stream().findFirst();
    }

    @Override
    public Optional<ImportRecord> findBySourceId(Digest sourceId) {
        return select(new Where().and("source_id = ?", sourceId.hex())).stream().findFirst();
    }

    /** An id starts with its comment's time. The other conditions are written so that they take no index. */
    @Override
    public List<ImportRecord> findWithoutSourceId(SubjectId subject, EmailAddress email, Instant createdAt) {
        return select(new Where()
                .and(
                        "search_email = ? AND id > ? AND id < ?",
                        email.value(),
                        Ids.boundary(CommentId.PREFIX, createdAt),
                        Ids.boundary(CommentId.PREFIX, createdAt.plusMillis(1)))
                .and("thread_id || '' = ? AND coalesce(source_id, '') = ''", subject.value()));
    }

    @Override
    public List<ImportRecord> findAll(Collection<CommentId> ids) {
        return select(new Where().andOneOf("id", ids));
    }

    @Override
    public void update(ImportRecord record) {
        database.write(sql -> sql.execute(
                "UPDATE comment SET source_id = ?, source_content = ?, source_status = ? WHERE id = ?",
                Digests.hexOf(record.sourceId()),
                Digests.hexOf(record.content()),
                record.status() == null ? null : record.status().name(),
                record.commentId().value()));
    }

    private List<ImportRecord> select(Where where) {
        return database.read(sql -> where.and("coalesce(import_key, '') <> ''")
                .select(sql, "SELECT id, import_key, source_id, source_content, source_status FROM comment")
                .map((row, context) -> new ImportRecord(
                        new CommentId(row.getString(1)),
                        new Digest(row.getString(2)),
                        Digests.parse(row.getString(3)),
                        Digests.parse(row.getString(4)),
                        row.getString(5) == null ? null : CommentStatus.valueOf(row.getString(5))))
                .list());
    }
}

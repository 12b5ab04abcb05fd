package dev.vitrine.application.spi;

import dev.vitrine.domain.catalog.SubjectId;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.imports.ImportRecord;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.value.EmailAddress;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The records of imported comments. A record is inserted with its comment, and is deleted with it. */
public interface ImportRecords {
    Optional<ImportRecord> findByKey(Digest key);

    Optional<ImportRecord> findBySourceId(Digest sourceId);

    /** The records that have no source id, of the top-level comments with this subject, email and time. */
    List<ImportRecord> findWithoutSourceId(SubjectId subject, EmailAddress email, Instant createdAt);

    List<ImportRecord> findAll(Collection<CommentId> ids);

    void update(ImportRecord record);
}

package dev.vitrine.persistence.person;

import static java.util.Comparator.comparing;

import dev.vitrine.application.person.spi.PersonTraces;
import dev.vitrine.domain.audit.AuditEntry;
import dev.vitrine.domain.comment.CommentId;
import dev.vitrine.domain.value.Digest;
import dev.vitrine.domain.webhook.Delivery;
import dev.vitrine.persistence.audit.SqlAudit;
import dev.vitrine.persistence.database.Database;
import dev.vitrine.persistence.database.JsonText;
import dev.vitrine.persistence.database.Where;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Erasures are rare, so these read whole tables rather than have every write keep an index. */
public record SqlPersonTraces(Database database) implements PersonTraces {
    private static final String ERASED = AuditEntry.ERASED_ACTOR;

    @Override
    public Set<String> idsWith(Digest email) {
        return database.read(
                sql -> sql.select("SELECT DISTINCT person_id FROM audit_entry WHERE person_email = ?", email.hex())
                        .mapTo(String.class)
                        .set());
    }

    @Override
    public Set<Digest> emailDigestsOf(Set<String> ids) {
        return database.read(sql -> new Where()
                .andAnyOf("person_id = %s", ids)
                .and("person_email IS NOT NULL")
                .select(sql, "SELECT DISTINCT person_email FROM audit_entry")
                .map((row, context) -> new Digest(row.getString(1)))
                .set());
    }

    /** A vote or report by someone else on their comment is that other person's. */
    @Override
    public List<AuditEntry> auditEntriesOf(Set<String> ids, List<CommentId> comments) {
        return Stream.of(
                        new Where().andAnyOf("actor_id = %s", ids),
                        new Where().andAnyOf("person_id = %s", ids),
                        new Where()
                                .andOneOf("object_id", comments)
                                .and("mutation_name NOT IN ('commentVote', 'commentReport')"))
                .flatMap(
                        where -> database
                                .read(sql -> where.select(sql, "SELECT * FROM audit_entry")
                                        .map(SqlAudit::read)
                                        .list())
                                .stream())
                .distinct()
                .sorted(comparing(AuditEntry::id))
                .toList();
    }

    @Override
    public List<Digest> importKeysOf(List<CommentId> comments) {
        return database.read(sql -> new Where()
                .andOneOf("id", comments)
                .and("import_key IS NOT NULL")
                .select(sql, "SELECT import_key FROM comment")
                .map((row, context) -> new Digest(row.getString(1)))
                .list());
    }

    @Override
    public int erase(Set<String> ids, List<CommentId> comments) {
        List<AuditEntry> entries = auditEntriesOf(ids, comments);
        List<String> holdKeys = Stream.concat(
                        ids.stream(), emailDigestsOf(ids).stream().map(Digest::hex))
                .toList();
        database.write(sql -> {
            for (AuditEntry entry : entries) {
                AuditEntry left = entry.withoutPerson(ids);
                sql.execute(
                        "UPDATE audit_entry SET params = '{}', actor_id = ?, actor_name = ?, person_id = ?, person_email = ? WHERE id = ?",
                        left.actorId(),
                        left.actorName(),
                        left.personId(),
                        left.personEmail() == null ? null : left.personEmail().hex(),
                        left.id());
            }
            new Where()
                    .andOneOf("object_id", comments)
                    .and("mutation_name = 'commentReport'")
                    .update(sql, "UPDATE audit_entry SET params = '{}'");
            for (String id : ids) {
                // The key stays, so that a retry of the request is refused and does not bring them back. The texts
                // that are sought are RecordJson's, of an Author's first component and of a Purchase's buyerId.
                sql.execute(
                        """
        UPDATE idempotency_record SET actor_id = ?, fingerprint = ?, outcome = NULL
        WHERE actor_id = ? OR POSITION(? IN outcome) > 0 OR POSITION(? IN outcome) > 0
        """,
                        ERASED,
                        ERASED,
                        id,
                        "Author\",\"id\":" + JsonText.write(id),
                        "\"buyerId\":" + JsonText.write(id));
            }
            new Where().andAnyOf("person_id = %s", ids).delete(sql, "delivery");
            // The outcome of sending a delivery again holds its body.
            sql.execute("""
                    UPDATE idempotency_record r SET actor_id = ?, fingerprint = ?, outcome = NULL
                    WHERE POSITION(? IN r.outcome) > 0
                      AND NOT EXISTS (SELECT 1 FROM delivery d WHERE POSITION(d.id IN r.outcome) > 0)
                    """, ERASED, ERASED, "." + Delivery.class.getSimpleName() + "\",\"id\":");
            return new Where().andAnyOf("author_id = %s", holdKeys).delete(sql, "held_author")
                    + new Where().andAnyOf("actor_id = %s", ids).delete(sql, "throttle_usage");
        });
        return entries.size();
    }
}
